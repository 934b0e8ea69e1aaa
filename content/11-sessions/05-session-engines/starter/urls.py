from django.urls import path

from . import views

urlpatterns = [
    path("", views.quiz),
    path("answer/", views.answer),
    path("power-cut/", views.power_cut),
]
