from django.urls import path

from . import views

urlpatterns = [
    path("classes/", views.timetable),
    path("classes/<str:name>/", views.ski_class, name="class"),
    path("race/", views.race),
    path("pupils/<str:name>/", views.pupil, name="pupil"),
]
