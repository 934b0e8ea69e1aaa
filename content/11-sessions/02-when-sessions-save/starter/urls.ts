import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.order),
  path("filling/", views.addFilling),
  path("sauce/", views.addSauce),
  path("allergies/", views.allergies),
  path("restart/", views.restart),
  path("extras/<int:number>/more/", views.more),
  path("extras/<int:number>/fewer/", views.fewer),
];
