import { path } from "mini/urls";
import * as views from "../views";

export const appName = "pool";

export const urlpatterns = [
  path("prices/", views.prices, { name: "prices" }),
  path("lanes/<int:number>/", views.lane, { name: "lane" }),
];
