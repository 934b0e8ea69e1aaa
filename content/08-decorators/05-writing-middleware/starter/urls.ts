import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("lanes/<int:lane>/toll/", views.toll),
  path("control/close/<int:lane>/", views.closeLane),
  path("control/open/<int:lane>/", views.openLane),
  path("traffic/", views.traffic),
  path("camera/", views.camera),
];
