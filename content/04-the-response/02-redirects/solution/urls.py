from django.urls import path

from . import views

urlpatterns = [
    path("plays/<slug:title>/", views.play, name="play"),
    path("plays/<slug:title>/book/", views.book, name="book"),
    path("tonight/", views.tonight),
    path("programme/", views.programme),
    path("box-office/", views.box_office),
    path("kiosk/", views.kiosk),
    path("shows/<slug:title>.html", views.old_play),
    path("tickets/<slug:title>/", views.old_booking),
]
