from django.urls import path

from . import views

urlpatterns = [
    path("", views.order),
    path("filling/", views.add_filling),
    path("sauce/", views.add_sauce),
    path("allergies/", views.allergies),
    path("restart/", views.restart),
    path("extras/<int:number>/more/", views.more),
    path("extras/<int:number>/fewer/", views.fewer),
]
