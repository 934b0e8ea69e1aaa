import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("shows/<slug:show>/<int:number>/", views.episode),
  path("shows/<slug:show>/", views.showPage),
  path("shows/new/", views.newShows),
  path("presenters/<str:name>/", views.presenter),
  path("recordings/<uuid:key>/", views.recording),
  path("archive/<path:rest>", views.archive),
  path("playlists/shuffle/", views.shuffle),
  path("playlists/<int:year>/", views.byYear),
  path("playlists/<slug:mood>/", views.byMood),
  path("playlists/<path:location>.m3u", views.playlistFile),
];
