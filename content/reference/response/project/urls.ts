import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("reading/", views.reading),
  path("changing/", views.changing),
  path("subclasses/", views.subclasses),
  path("redirects/", views.redirects),
  path("json-bodies/", views.jsonBodies),
  path("receipt/", views.receipt),
  path("orders/<int:pk>/", views.order, { name: "order" }),
  path("bad-header/", views.badHeader),
  path("prices/", views.priceList),
  path("countdown/", views.countdown),
  path("fail/<kind>/", views.fail),
];
