import { LoginView, LogoutView } from "mini/contrib/auth/views";
import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.clubhouse, { name: "clubhouse" }),
  path("login/", LoginView.asView({ templateName: "login.html" }), { name: "login" }),
  path("logout/", LogoutView.asView(), { name: "logout" }),
];
