from django.urls import path

from . import views

urlpatterns = [
    path("form/", views.form),
    path("body/", views.body),
    path("headers/", views.headers),
    path("accept/", views.accept),
    path("address/<place>/", views.address),
    path("filled/", views.filled),
    path("read-twice/", views.read_twice),
]
