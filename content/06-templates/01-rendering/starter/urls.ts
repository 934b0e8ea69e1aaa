import { rePath } from "mini/urls";
import * as views from "./views";

const LIGHT = "^lights/(?P<slug>skerry|gannet|longsand)/";

export const urlpatterns = [
  rePath(LIGHT + "$", views.light),
  rePath(LIGHT + "plaque/$", views.plaque),
  rePath(LIGHT + "bulletin/$", views.bulletin),
  rePath(LIGHT + "closed/$", views.closed),
];
