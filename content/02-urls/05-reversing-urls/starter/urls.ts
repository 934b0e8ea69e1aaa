import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.home),
  path("walks/<slug:trail>/stage/<int:stage>/", views.stagePage, { name: "stage" }),
  path("huts/<str:name>/", views.hut, { name: "hut" }),
  path("find-hut/", views.findHut),
];
