import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("by-form/", views.byForm),
  path("by-hand/", views.byHand),
  path("move/", views.move),
  path("clock/", views.clock),
];
