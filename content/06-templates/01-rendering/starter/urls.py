from django.urls import re_path

from . import views

LIGHT = r"^lights/(?P<slug>skerry|gannet|longsand)/"

urlpatterns = [
    re_path(LIGHT + "$", views.light),
    re_path(LIGHT + "plaque/$", views.plaque),
    re_path(LIGHT + "bulletin/$", views.bulletin),
    re_path(LIGHT + "closed/$", views.closed),
]
