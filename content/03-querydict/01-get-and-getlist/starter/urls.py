from django.urls import path

from . import views

urlpatterns = [
    path("order/", views.order),
    path("full-order/", views.full_order),
    path("ticket/", views.ticket),
]
