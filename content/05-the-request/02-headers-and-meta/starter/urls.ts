import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("listen/", views.listen),
  path("found-us/", views.foundUs),
  path("review/", views.review),
  path("bonus/", views.bonusEpisode),
];
