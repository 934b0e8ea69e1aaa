from django.urls import path

from . import views

urlpatterns = [
    path("rarest/", views.rarest),
    path("readable/", views.readable),
    path("names/", views.names),
    path("whole/", views.whole),
    path("encoded/", views.encoded),
    path("flocks/<int:least>/", views.flocks),
]
