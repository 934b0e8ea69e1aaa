import { path } from "mini/urls";
import * as shopping from "./shopping";
import * as views from "./views";

export const urlpatterns = [
  path("", views.tonight),
  path("pin/", views.pin),
  path("note/", views.readNote),
  path("note/write/", views.writeNote),
  path("pancakes/", views.pancakes),
  path("list/", shopping.show),
  path("list/add/", shopping.add),
];
