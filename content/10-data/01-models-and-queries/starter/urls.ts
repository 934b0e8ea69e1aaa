import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.cellar, { name: "cellar" }),
  path("cheeses/<int:pk>/", views.label),
  path("add/", views.add),
  path("month-end/", views.monthEnd),
  path("clear-out/", views.clearOut),
  path("ready/", views.ready),
  path("cheeses/<int:pk>/sell/", views.sell),
];
