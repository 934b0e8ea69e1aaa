from django.urls import path

from .. import views

app_name = "sauna"

urlpatterns = [
    path("prices/", views.prices, name="prices"),
]
