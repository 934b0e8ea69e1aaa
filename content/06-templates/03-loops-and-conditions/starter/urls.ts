import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("classes/", views.timetable),
  path("classes/<str:name>/", views.skiClass, { name: "class" }),
  path("race/", views.race),
  path("pupils/<str:name>/", views.pupil, { name: "pupil" }),
];
