from django.urls import path

from . import views

urlpatterns = [
    path("", views.forecast),
    path("choose/", views.choose),
    path("forget/", views.forget),
    path("visits/", views.visits),
]
