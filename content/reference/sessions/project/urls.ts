import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("reading/", views.reading),
  path("changing/", views.changing),
  path("expiry/", views.expiry),
  path("defaults/", views.defaults),
  path("start/", views.start),
  path("basket/", views.basket),
  path("add/", views.add),
  path("fail/", views.fail),
  path("brief/", views.brief),
  path("cycle/", views.cycle),
  path("flush/", views.flush),
  path("clear/", views.clear),
];
