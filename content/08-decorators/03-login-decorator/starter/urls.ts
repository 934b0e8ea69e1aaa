import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("appointments/", views.appointments),
  path("records/<slug:patient>/", views.record),
  path("login/", views.login),
  path("logout/", views.logout),
  path("verdicts/", views.verdicts),
];
