from django.urls import path

from . import views

urlpatterns = [
    path("", views.board, name="board"),
    path("careless/", views.careless_pin),
    path("pin/", views.pin, name="pin"),
    path("notices/<int:number>/take-down/", views.take_down, name="take-down"),
]
