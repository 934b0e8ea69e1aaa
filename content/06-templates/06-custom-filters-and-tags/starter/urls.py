from django.urls import path

from . import views

urlpatterns = [
    path("", views.catalogue),
    path("offer/", views.offer),
    path("label/", views.label),
]
