from django.urls import path

from . import views

urlpatterns = [
    path("shows/<slug:show>/<int:number>/", views.episode),
    path("shows/<slug:show>/", views.show_page),
    path("shows/new/", views.new_shows),
    path("presenters/<str:name>/", views.presenter),
    path("recordings/<uuid:key>/", views.recording),
    path("archive/<path:rest>", views.archive),
    path("playlists/shuffle/", views.shuffle),
    path("playlists/<int:year>/", views.by_year),
    path("playlists/<slug:mood>/", views.by_mood),
    path("playlists/<str:location>.m3u", views.playlist_file),
]
