from django.urls import path

from . import shopping, views

urlpatterns = [
    path("", views.tonight),
    path("pin/", views.pin),
    path("note/", views.read_note),
    path("note/write/", views.write_note),
    path("pancakes/", views.pancakes),
    path("list/", shopping.show),
    path("list/add/", shopping.add),
]
