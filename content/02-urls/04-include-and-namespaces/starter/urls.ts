import { include, path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("pool/", include("app.pool.urls")),
  path("sauna/", include("app.sauna.urls")),
  path("signs/", views.signs),
  path("old-advice/", views.oldAdvice),
];
