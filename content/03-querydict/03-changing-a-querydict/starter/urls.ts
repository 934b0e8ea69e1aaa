import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("in-stock/", views.inStock),
  path("staff-picks/", views.staffPicks),
  path("cheapest/", views.cheapest),
  path("shelf/", views.shelf),
  path("books/", views.books),
];
