import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("age/", views.declareAge),
  path("wines/", views.wines),
  path("tasting/", views.tasting),
  path("cellar/", views.cellar),
  path("order/<slug:wine>/", views.order),
  path("tour/", views.tour),
];
