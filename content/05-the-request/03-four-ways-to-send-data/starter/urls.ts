import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("plots/<int:plot>/water/", views.water),
  path("plots/<int:plot>/harvest/", views.harvest),
  path("gate/", views.gate),
];
