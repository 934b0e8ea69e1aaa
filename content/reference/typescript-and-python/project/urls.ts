import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("tables/<int:number>/", views.table),
  path("mapping/", views.mapping),
  path("differences/", views.differences),
];
