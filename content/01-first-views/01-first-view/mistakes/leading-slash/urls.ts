import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.home),
  path("welcome/", views.home),
  path("/hours/", views.hours),
];
