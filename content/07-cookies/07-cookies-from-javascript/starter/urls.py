from django.urls import path

from . import views

urlpatterns = [
    path("", views.home),
    path("records/", views.record_list, name="records"),
    path("records/<int:number>/", views.find_record),
]
