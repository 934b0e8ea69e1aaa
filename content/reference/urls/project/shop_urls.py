from django.urls import path

from . import views

app_name = "shop"
urlpatterns = [
    path("", views.captures, name="index"),
    path("items/<int:pk>/", views.captures, name="item"),
]
