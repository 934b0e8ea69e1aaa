import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.room),
  path("start/", views.start),
  path("painting/", views.painting),
  path("safe/", views.safe),
];
