import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.home),
  path("careless/<int:pk>/", views.carelessTool),
  path("tools/<int:pk>/", views.tool, { name: "tool" }),
  path("shelves/<slug:name>/", views.shelf),
  path("donate/", views.donate),
  path("find/", views.find),
];
