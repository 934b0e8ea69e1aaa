import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("depot/", views.depot),
  path("leeds/", views.Depot.asView()),
  path("york/", views.Depot.asView({ town: "York" })),
  path("queue/", views.Queue.asView()),
  path("standard/<int:kg>/", views.Quote.asView()),
  path("express/<int:kg>/", views.Quote.asView({ rate: 5, limit: 10 })),
  path("freight/<int:kg>/", views.Quote.asView({ rate: 1, limit: 500 })),
];
