from django.urls import path

from . import views

urlpatterns = [
    path("", views.home),
    path("try/", views.try_flags),
    path("preferences/", views.preferences),
    path("rates.svg", views.rates),
]
