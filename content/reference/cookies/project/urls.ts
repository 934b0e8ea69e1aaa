import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.received),
  path("shop/", views.received),
  path("lifetimes/", views.lifetimes),
  path("scopes/", views.scopes),
  path("same-site/", views.sameSite),
  path("forget/", views.forget),
  path("values/", views.values),
  path("sign/", views.sign),
  path("verify/", views.verify),
];
