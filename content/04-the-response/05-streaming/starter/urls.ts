import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("all-at-once/", views.allAtOnce),
  path("live/", views.live),
  path("faulty/", views.faulty),
  path("cooling/<int:start>/<int:step>/", views.cooling),
];
