from django.urls import path

from .. import views

app_name = "courts"

urlpatterns = [
    path("prices/", views.prices, name="prices"),
    path("courts/<int:number>/", views.court, name="court"),
]
