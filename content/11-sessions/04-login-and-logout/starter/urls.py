from django.urls import path

from . import views

urlpatterns = [
    path("", views.home),
    path("berth/", views.pick_berth),
    path("login/", views.log_in),
    path("logout/", views.log_out),
    path("experiment/", views.experiment),
]
