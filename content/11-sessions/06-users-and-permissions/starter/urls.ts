import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.front),
  path("who/", views.who),
  path("login/", views.logIn),
  path("logout/", views.logOut),
  path("newsroom/", views.newsroom),
  path("style-guide/", views.StyleGuide.asView()),
  path("write/", views.write),
  path("articles/<int:pk>/withdraw/", views.withdraw),
];
