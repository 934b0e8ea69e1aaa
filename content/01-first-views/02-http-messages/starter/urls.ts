import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("counter/", views.counter),
  path("scale/", views.scale),
];
