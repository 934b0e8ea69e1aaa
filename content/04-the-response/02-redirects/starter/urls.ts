import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("plays/<slug:title>/", views.play, { name: "play" }),
  path("plays/<slug:title>/book/", views.book, { name: "book" }),
  path("tonight/", views.tonight),
  path("programme/", views.programme),
  path("box-office/", views.boxOffice),
  path("kiosk/", views.kiosk),
];
