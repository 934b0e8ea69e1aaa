import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.home, { name: "home" }),
  path("sharks/", views.sharks),
  path("tanks/<slug:slug>/", views.tank, { name: "tank" }),
];
