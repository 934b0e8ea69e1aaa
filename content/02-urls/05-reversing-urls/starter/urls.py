from django.urls import path

from . import views

urlpatterns = [
    path("", views.home),
    path("walks/<slug:trail>/stage/<int:stage>/", views.stage_page, name="stage"),
    path("huts/<str:name>/", views.hut, name="hut"),
    path("find-hut/", views.find_hut),
]
