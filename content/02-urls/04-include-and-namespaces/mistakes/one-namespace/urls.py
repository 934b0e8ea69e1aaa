from django.urls import include, path

from . import views

urlpatterns = [
    path("pool/", include("app.pool.urls")),
    path("sauna/", include("app.sauna.urls")),
    path("outdoors/tennis/", include("app.courts.urls")),
    path("indoors/squash/", include("app.courts.urls")),
    path("signs/", views.signs),
    path("old-advice/", views.old_advice),
]
