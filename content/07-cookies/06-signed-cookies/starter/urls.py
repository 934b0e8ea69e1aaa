from django.urls import path

from . import views

urlpatterns = [
    path("permit/<slug:park>/", views.issue_permit),
    path("price/<slug:park>/", views.price),
    path("pay/<slug:park>/", views.pay),
    path("exit/<slug:park>/", views.barrier),
]
