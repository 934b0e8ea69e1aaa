import { path, reverseLazy } from "mini/urls";
import { RedirectView, TemplateView } from "mini/views/generic";
import * as views from "./views";

export const urlpatterns = [
  path("", TemplateView.asView({ templateName: "welcome.html" }), { name: "welcome" }),
  path("catalogue/", RedirectView.asView({ url: reverseLazy("plants"), permanent: true })),
  path("plants/", views.PlantList.asView(), { name: "plants" }),
  path("plants/<int:pk>/", views.PlantDetail.asView(), { name: "plant" }),
  path("beds/<slug:slug>/", views.BedPlants.asView(), { name: "bed" }),
  path("donate/", views.Donate.asView(), { name: "donate" }),
];
