from django.urls import path

from . import views

urlpatterns = [
    path("tables/<int:number>/", views.table),
    path("mapping/", views.mapping),
    path("differences/", views.differences),
]
