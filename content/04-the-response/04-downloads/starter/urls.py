from django.urls import path

from . import views

urlpatterns = [
    path("results/", views.results),
    path("rules/", views.rules),
    path("bow/<int:number>.png", views.bow_number),
    path("entry/", views.entry_form),
]
