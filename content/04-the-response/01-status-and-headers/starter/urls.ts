import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.board),
  path("closed/", views.closed),
  path("sign/", views.sign),
  path("old-sign/", views.oldSign),
  path("machines/<int:number>/", views.machine),
];
