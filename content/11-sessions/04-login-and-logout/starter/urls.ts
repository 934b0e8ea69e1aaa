import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.home),
  path("berth/", views.pickBerth),
  path("login/", views.logIn),
  path("logout/", views.logOut),
  path("experiment/", views.experiment),
];
