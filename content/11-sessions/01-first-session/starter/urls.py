from django.urls import path

from . import views

urlpatterns = [
    path("", views.room),
    path("start/", views.start),
    path("painting/", views.painting),
    path("safe/", views.safe),
]
