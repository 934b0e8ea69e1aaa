from django.urls import path

from . import views

urlpatterns = [
    path("last/", views.last_sailing),
    path("weather/", views.weather),
    path("about/", views.about),
    path("fare/", views.fare),
]
