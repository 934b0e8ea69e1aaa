import { path } from "mini/urls";
import * as views from "../views";

export const urlpatterns = [
  path("prices/", views.prices, { name: "prices" }),
  path("courts/<int:number>/", views.court, { name: "court" }),
];
