import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("moon/", views.moon),
  path("planets/<slug:name>/", views.planet),
  path("comet/", views.comet),
  path("reflector/<slug:target>/", views.reflector),
  path("refractor/<slug:target>/<int:seconds>/", views.refractor),
  path("routes/", views.routes),
];
