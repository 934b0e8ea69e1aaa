from django.urls import path

from . import views

urlpatterns = [
    path("appointments/", views.appointments),
    path("records/<slug:patient>/", views.record),
    path("login/", views.login),
    path("logout/", views.logout),
    path("verdicts/", views.verdicts),
]
