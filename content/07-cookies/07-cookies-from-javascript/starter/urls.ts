import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.home),
  path("records/", views.recordList, { name: "records" }),
  path("records/<int:number>/", views.findRecord),
];
