from django.urls import path
from django.views.decorators.cache import cache_control

from . import views

urlpatterns = [
    path("lockers/", views.Lockers.as_view()),
    path("routes/<int:number>/", views.Route.as_view()),
    path("takings/", views.Takings.as_view()),
    path("accidents/", views.Accidents.as_view()),
    path("board/", views.Board.as_view()),
    path("lobby/", cache_control(max_age=300)(views.Board.as_view())),
    path("staff/board/", views.Board.as_view()),
    path("turnstile/", views.Turnstile.as_view()),
    path("rota/<str:day>/", views.Rota.as_view()),
]
