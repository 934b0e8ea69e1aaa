from django.urls import path

from .. import views

app_name = "pool"

urlpatterns = [
    path("prices/", views.prices, name="prices"),
    path("lanes/<int:number>/", views.lane, name="lane"),
]
