from django.urls import path

from . import views

urlpatterns = [
    path("vents/<int:number>/", views.Vent.as_view()),
    path("public/vents/<int:number>/", views.Vent.as_view(http_method_names=["get"])),
    path("sprinklers/<slug:bed>/", views.Sprinkler.as_view()),
    path("alarm/", views.Alarm.as_view()),
]
