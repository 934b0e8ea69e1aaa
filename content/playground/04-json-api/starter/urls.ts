import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.Tasks.asView(), { name: "tasks" }),
  path("<int:pk>/", views.OneTask.asView(), { name: "task" }),
];
