from django.urls import path

from . import views

urlpatterns = [
    path("", views.Tasks.as_view(), name="tasks"),
    path("<int:pk>/", views.OneTask.as_view(), name="task"),
]
