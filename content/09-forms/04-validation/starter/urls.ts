import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [path("", views.book, { name: "book" })];
