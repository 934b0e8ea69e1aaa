from django.urls import path, reverse_lazy
from django.views.generic import RedirectView, TemplateView

from . import views

urlpatterns = [
    path("", TemplateView.as_view(template_name="welcome.html"), name="welcome"),
    path("catalogue/", RedirectView.as_view(url=reverse_lazy("plants"), permanent=True)),
    path("plants/", views.PlantList.as_view(), name="plants"),
    path("plants/<int:pk>/", views.PlantDetail.as_view(), name="plant"),
    path("beds/<slug:slug>/", views.BedPlants.as_view(), name="bed"),
    path("donate/", views.Donate.as_view(), name="donate"),
]
