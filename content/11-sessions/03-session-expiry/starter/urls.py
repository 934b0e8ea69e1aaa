from django.urls import path

from . import views

urlpatterns = [
    path("", views.desk),
    path("sign-in/", views.sign_in),
    path("sweep/", views.sweep),
    path("begin/", views.begin),
    path("answer/", views.answer),
    path("hand-in/", views.hand_in),
]
