import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("reading/", views.reading),
  path("everything/", views.everything),
  path("changing/", views.changing),
  path("returned/", views.returned),
  path("making/", views.making),
  path("careless/", views.careless),
  path("immutable/", views.immutable),
];
