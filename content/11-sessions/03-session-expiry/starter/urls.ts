import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.desk),
  path("sign-in/", views.signIn),
  path("sweep/", views.sweep),
  path("begin/", views.begin),
  path("answer/", views.answer),
  path("hand-in/", views.handIn),
];
