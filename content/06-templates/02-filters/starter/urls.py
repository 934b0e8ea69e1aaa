from django.urls import path

from . import views

urlpatterns = [
    path("raw/", views.recording, {"template": "raw.html"}),
    path("practice/", views.recording, {"template": "practice.html"}),
    path("phone/", views.recording, {"template": "phone.html"}),
    path("notice/", views.notice),
]
