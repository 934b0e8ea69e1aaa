import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.home, { name: "home" }),
  path("describe/", views.describe),
  path("enter/", views.enter),
  path("series/", views.series),
];
