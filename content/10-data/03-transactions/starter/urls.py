from django.urls import path

from . import views

urlpatterns = [
    path("", views.jetty, name="jetty"),
    path("careless-book/", views.careless_book),
    path("book/", views.book),
    path("polite-book/", views.polite_book),
    path("new-day/", views.new_day),
    path("bookings/<int:pk>/", views.change),
]
