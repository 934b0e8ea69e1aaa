import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.status),
  path("cinema/", views.pickCinema),
  path("hold/", views.holdSeat),
  path("offer/", views.offer),
  path("careless-offer/", views.carelessOffer),
  path("basket/", views.basket),
];
