import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.forecast),
  path("choose/", views.choose),
  path("forget/", views.forget),
  path("visits/", views.visits),
];
