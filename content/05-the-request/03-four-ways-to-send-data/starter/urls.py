from django.urls import path

from . import views

urlpatterns = [
    path("plots/<int:plot>/water/", views.water),
    path("plots/<int:plot>/harvest/", views.harvest),
    path("gate/", views.gate),
]
