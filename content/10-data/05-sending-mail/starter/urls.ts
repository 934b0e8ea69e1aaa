import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.contact, { name: "contact" }),
  path("remind/", views.remind),
];
