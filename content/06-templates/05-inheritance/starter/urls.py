from django.urls import path

from . import views

urlpatterns = [
    path("", views.home, name="home"),
    path("menu/", views.menu, name="menu"),
    path("visit/", views.visit, name="visit"),
    path("booking/", views.booking),
]
