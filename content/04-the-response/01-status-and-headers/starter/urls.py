from django.urls import path

from . import views

urlpatterns = [
    path("", views.board),
    path("closed/", views.closed),
    path("sign/", views.sign),
    path("old-sign/", views.old_sign),
    path("machines/<int:number>/", views.machine),
]
