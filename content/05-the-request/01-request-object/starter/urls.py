from django.urls import path

from . import views

urlpatterns = [
    path("talks/<str:title>/", views.talk, name="talk"),
    path("talks/<str:title>/share/", views.share),
    path("tickets/<str:code>/", views.ticket),
    path("tickets/<str:code>/door/", views.door, name="door"),
]
