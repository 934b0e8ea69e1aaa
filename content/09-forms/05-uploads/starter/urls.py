from django.urls import path

from . import views

urlpatterns = [
    path("", views.home, name="home"),
    path("describe/", views.describe),
    path("enter/", views.enter),
    path("series/", views.series),
]
