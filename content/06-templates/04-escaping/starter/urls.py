from django.urls import path

from . import views

urlpatterns = [
    path("old-search/", views.old_search),
    path("search/", views.search),
    path("shelf/", views.shelf),
    path("old-map/", views.old_map),
    path("map/", views.new_map),
    path("claim/", views.claim),
]
