import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("last/", views.lastSailing),
  path("weather/", views.weather),
  path("about/", views.about),
  path("fare/", views.fare),
];
