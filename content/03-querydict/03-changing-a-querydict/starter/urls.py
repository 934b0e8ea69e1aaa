from django.urls import path

from . import views

urlpatterns = [
    path("in-stock/", views.in_stock),
    path("staff-picks/", views.staff_picks),
    path("cheapest/", views.cheapest),
    path("shelf/", views.shelf),
    path("books/", views.books),
]
