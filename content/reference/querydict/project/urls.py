from django.urls import path

from . import views

urlpatterns = [
    path("reading/", views.reading),
    path("everything/", views.everything),
    path("changing/", views.changing),
    path("returned/", views.returned),
    path("making/", views.making),
    path("careless/", views.careless),
    path("immutable/", views.immutable),
]
