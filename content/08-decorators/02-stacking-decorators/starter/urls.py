from django.urls import path

from . import views

urlpatterns = [
    path("age/", views.declare_age),
    path("wines/", views.wines),
    path("tasting/", views.tasting),
    path("cellar/", views.cellar),
    path("order/<slug:wine>/", views.order),
    path("tour/", views.tour),
]
