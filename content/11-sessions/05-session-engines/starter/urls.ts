import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.quiz),
  path("answer/", views.answer),
  path("power-cut/", views.powerCut),
];
