import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("results/", views.results),
  path("rules/", views.rules),
  path("bow/<int:number>.png", views.bowNumber),
  path("entry/", views.entryForm),
];
