import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.WalkList.asView(), { name: "walks" }),
  path("new/", views.NewWalk.asView(), { name: "new-walk" }),
];
