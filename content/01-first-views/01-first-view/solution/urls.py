from django.urls import path

from . import views

urlpatterns = [
    path("", views.home),
    path("welcome/", views.home),
    path("hours/", views.hours),
]
