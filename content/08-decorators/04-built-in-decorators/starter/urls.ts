import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("today/", views.today),
  path("month/", views.month),
  path("gauge/", views.gauge),
  path("gauge/reset/", views.resetGauge),
  path("ports/<slug:port>/", views.portTable),
  path("my-port/", views.myPort),
  path("warning/", views.warning),
];
