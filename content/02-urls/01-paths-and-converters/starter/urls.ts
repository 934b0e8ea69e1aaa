import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("shows/<slug:show>/<int:number>/", views.episode),
  path("shows/<slug:show>/", views.showPage),
  path("shows/new/", views.newShows),
  path("presenters/<str:name>/", views.presenter),
  path("recordings/<uuid:key>/", views.recording),
  path("archive/<path:rest>", views.archive),
];
