from django.urls import path

from . import views

urlpatterns = [
    path("", views.WalkList.as_view(), name="walks"),
    path("new/", views.NewWalk.as_view(), name="new-walk"),
]
