from django.urls import path

from . import views

urlpatterns = [
    path("depot/", views.depot),
    path("leeds/", views.Depot.as_view()),
    path("york/", views.Depot.as_view(town="York")),
    path("queue/", views.Queue.as_view()),
    path("standard/<int:kg>/", views.standard_quote),
    path("express/<int:kg>/", views.express_quote),
]
