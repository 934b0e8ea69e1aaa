import { path } from "mini/urls";
import * as views from "../views";

export const appName = "sauna";

export const urlpatterns = [path("prices/", views.prices, { name: "prices" })];
