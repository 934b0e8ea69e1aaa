from django.urls import path

from . import views

urlpatterns = [
    path("listen/", views.listen),
    path("found-us/", views.found_us),
    path("review/", views.review),
    path("bonus/", views.bonus_episode),
]
