from django.urls import path

from . import views

urlpatterns = [
    path("counter/", views.counter),
    path("scale/", views.scale),
]
