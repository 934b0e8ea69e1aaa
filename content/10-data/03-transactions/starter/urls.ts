import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.jetty, { name: "jetty" }),
  path("careless-book/", views.carelessBook),
  path("book/", views.book),
  path("polite-book/", views.politeBook),
  path("new-day/", views.newDay),
  path("bookings/<int:pk>/", views.change),
];
