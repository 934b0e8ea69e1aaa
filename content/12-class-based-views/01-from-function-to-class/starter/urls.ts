import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("depot/", views.depot),
  path("leeds/", views.Depot.asView()),
  path("york/", views.Depot.asView({ town: "York" })),
  path("queue/", views.Queue.asView()),
  path("standard/<int:kg>/", views.standardQuote),
  path("express/<int:kg>/", views.expressQuote),
];
