from django.urls import path

from . import views

urlpatterns = [
    path("today/", views.today),
    path("month/", views.month),
    path("gauge/", views.gauge),
    path("gauge/reset/", views.reset_gauge),
    path("ports/<slug:port>/", views.port_table),
    path("my-port/", views.my_port),
    path("warning/", views.warning),
]
