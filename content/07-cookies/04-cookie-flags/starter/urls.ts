import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.home),
  path("try/", views.tryFlags),
  path("preferences/", views.preferences),
  path("rates.svg", views.rates),
];
