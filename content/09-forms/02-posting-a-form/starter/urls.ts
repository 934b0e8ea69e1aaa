import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.board, { name: "board" }),
  path("careless/", views.carelessPin),
  path("pin/", views.pin, { name: "pin" }),
  path("notices/<int:number>/take-down/", views.takeDown, { name: "take-down" }),
];
