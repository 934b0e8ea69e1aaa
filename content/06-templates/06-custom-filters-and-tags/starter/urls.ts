import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.catalogue),
  path("offer/", views.offer),
  path("label/", views.label),
];
