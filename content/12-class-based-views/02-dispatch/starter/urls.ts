import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("vents/<int:number>/", views.Vent.asView()),
  path("public/vents/<int:number>/", views.Vent.asView({ httpMethodNames: ["get"] })),
  path("sprinklers/<slug:bed>/", views.Sprinkler.asView()),
  path("alarm/", views.Alarm.asView()),
];
