from django.urls import path

from . import views

urlpatterns = [
    path("", views.home, name="home"),
    path("sharks/", views.sharks),
    path("tanks/<slug:slug>/", views.tank, name="tank"),
]
