from django.urls import path

from . import views

urlpatterns = [
    path("", views.status),
    path("cinema/", views.pick_cinema),
    path("hold/", views.hold_seat),
    path("offer/", views.offer),
    path("careless-offer/", views.careless_offer),
    path("basket/", views.basket),
]
