import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.home, { name: "home" }),
  path("menu/", views.menu, { name: "menu" }),
  path("visit/", views.visit, { name: "visit" }),
  path("booking/", views.booking),
];
