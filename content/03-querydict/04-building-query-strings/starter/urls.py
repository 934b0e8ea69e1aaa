from django.urls import path

from . import views

urlpatterns = [
    path("glued/", views.glued),
    path("jobs/", views.jobs),
    path("flattened/", views.flattened),
    path("readings/", views.readings),
    path("remove-links/", views.remove_links),
]
