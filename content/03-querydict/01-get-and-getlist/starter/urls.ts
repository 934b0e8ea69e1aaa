import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("order/", views.order),
  path("full-order/", views.fullOrder),
  path("ticket/", views.ticket),
];
