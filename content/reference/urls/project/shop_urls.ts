import { path } from "mini/urls";
import * as views from "./views";

export const appName = "shop";
export const urlpatterns = [
  path("", views.captures, { name: "index" }),
  path("items/<int:pk>/", views.captures, { name: "item" }),
];
