from django.urls import path

from . import views

urlpatterns = [
    path("all-at-once/", views.all_at_once),
    path("live/", views.live),
    path("faulty/", views.faulty),
    path("cooling/<int:start>/<int:step>/", views.cooling),
]
