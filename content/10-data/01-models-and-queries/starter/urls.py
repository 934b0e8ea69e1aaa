from django.urls import path

from . import views

urlpatterns = [
    path("", views.cellar, name="cellar"),
    path("cheeses/<int:pk>/", views.label),
    path("add/", views.add),
    path("month-end/", views.month_end),
    path("clear-out/", views.clear_out),
    path("ready/", views.ready),
    path("cheeses/<int:pk>/sell/", views.sell),
]
