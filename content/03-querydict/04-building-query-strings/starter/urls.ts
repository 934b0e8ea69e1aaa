import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("glued/", views.glued),
  path("jobs/", views.jobs),
  path("flattened/", views.flattened),
  path("readings/", views.readings),
  path("remove-links/", views.removeLinks),
];
