import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("form/", views.form),
  path("body/", views.body),
  path("headers/", views.headers),
  path("accept/", views.accept),
  path("address/<place>/", views.address),
  path("filled/", views.filled),
  path("read-twice/", views.readTwice),
];
