from django.urls import include, path

from . import views

urlpatterns = [
    path("pool/", include("app.pool.urls")),
    path("sauna/", include("app.sauna.urls")),
    path("signs/", views.signs),
    path("old-advice/", views.old_advice),
]
