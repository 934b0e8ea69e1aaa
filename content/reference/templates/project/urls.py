from django.urls import path

from . import views

urlpatterns = [
    path("sheets/<slug:name>/", views.sheet, name="sheet"),
    path("order/", views.order),
]
