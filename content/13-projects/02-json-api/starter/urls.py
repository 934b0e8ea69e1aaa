from django.urls import path
from django.views.generic import TemplateView

from . import views

urlpatterns = [
    path("", TemplateView.as_view(template_name="desk.html")),
    path("api/species/<str:name>/", views.Species.as_view()),
    path("api/animals/", views.AnimalList.as_view(), name="animals"),
    path("api/animals/<int:pk>/", views.AnimalDetail.as_view(), name="animal"),
]
