import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.report),
  path("campus/", views.chooseCampus),
  path("language/", views.chooseLanguage, { kwargs: { scope: "/" } }),
  path("library/", views.report),
  path("library/desk/", views.bookDesk),
  path("library/leave/", views.leaveDesk),
  path("library/language/", views.chooseLanguage, { kwargs: { scope: "/library/" } }),
  path("timetable/", views.timetable),
  path("timetable/choose/", views.chooseGroup),
  path("timetable/forget/", views.forgetGroup),
];
