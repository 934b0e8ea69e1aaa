from django.urls import path

from . import views

urlpatterns = [
    path("", views.front),
    path("who/", views.who),
    path("login/", views.log_in),
    path("logout/", views.log_out),
    path("newsroom/", views.newsroom),
    path("style-guide/", views.StyleGuide.as_view()),
    path("write/", views.write),
    path("articles/<int:pk>/withdraw/", views.withdraw),
]
