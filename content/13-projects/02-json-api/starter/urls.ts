import { path } from "mini/urls";
import { TemplateView } from "mini/views/generic";
import * as views from "./views";

export const urlpatterns = [
  path("", TemplateView.asView({ templateName: "desk.html" })),
  path("api/species/<str:name>/", views.Species.asView()),
  path("api/animals/", views.AnimalList.asView(), { name: "animals" }),
  path("api/animals/<int:pk>/", views.AnimalDetail.asView(), { name: "animal" }),
];
