import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("search/", views.search),
  path("party/", views.party),
];
