import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("sheets/<slug:name>/", views.sheet, { name: "sheet" }),
  path("order/", views.order),
];
