import { path } from "mini/urls";
import * as views from "./views";

export const appName = "shop";
export const urlpatterns = [path("<int:pk>/", views.describe, { kwargs: { colour: "red" }, name: "item" })];
