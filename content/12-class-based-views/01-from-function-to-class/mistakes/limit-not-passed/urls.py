from django.urls import path

from . import views

urlpatterns = [
    path("depot/", views.depot),
    path("leeds/", views.Depot.as_view()),
    path("york/", views.Depot.as_view(town="York")),
    path("queue/", views.Queue.as_view()),
    path("standard/<int:kg>/", views.Quote.as_view()),
    path("express/<int:kg>/", views.Quote.as_view(rate=5)),
    path("freight/<int:kg>/", views.Quote.as_view(rate=1, limit=500)),
]
