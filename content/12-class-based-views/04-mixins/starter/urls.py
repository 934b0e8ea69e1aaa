from django.contrib.auth.views import LoginView
from django.urls import path

from . import views

urlpatterns = [
    path("login/", LoginView.as_view()),
    path("swarms/", views.Swarms.as_view()),
    path("accounts/", views.Accounts.as_view()),
    path("sites/", views.Sites.as_view()),
    path("hives/<int:pk>/notes/", views.HiveNotes.as_view()),
    path("hives/<int:pk>/harvest/", views.Harvest.as_view()),
]
