from django.urls import path
from django.views.generic import RedirectView

from . import views

urlpatterns = [
    path("hello/", views.Hello.as_view()),
    path("hola/", views.Hello.as_view(greeting="Hola")),
    path("about/<town>/", views.About.as_view()),
    path("old/<int:pk>/", RedirectView.as_view(pattern_name="tea", query_string=True)),
    path("gone/", RedirectView.as_view()),
    path("teas/", views.TeaList.as_view(), name="teas"),
    path("teas/<int:pk>/", views.TeaDetail.as_view(), name="tea"),
    path("teas/new/", views.TeaCreate.as_view()),
    path("teas/<int:pk>/edit/", views.TeaUpdate.as_view()),
    path("teas/<int:pk>/delete/", views.TeaDelete.as_view()),
    path("subscribe/", views.Subscribe.as_view()),
    path("fresh/", views.Fresh.as_view()),
    path("members/", views.Members.as_view()),
]
