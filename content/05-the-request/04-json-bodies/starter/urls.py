from django.urls import path

from . import views

urlpatterns = [
    path("by-form/", views.by_form),
    path("by-hand/", views.by_hand),
    path("move/", views.move),
    path("clock/", views.clock),
]
