import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("old-search/", views.oldSearch),
  path("search/", views.search),
  path("shelf/", views.shelf),
  path("old-map/", views.oldMap),
  path("map/", views.newMap),
  path("claim/", views.claim),
];
