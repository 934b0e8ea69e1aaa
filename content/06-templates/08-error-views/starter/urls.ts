import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("jobs/<int:number>/", views.job),
  path("jobs/<int:number>/invoice/", views.invoice),
  path("jobs/<int:number>/estimate/", views.estimate),
  path("parts/<slug:name>/", views.part),
  path("api/jobs/<int:number>/", views.apiJob),
  path("api/jobs/<int:number>/estimate/", views.estimate),
];

export const handler400 = views.badRequest;
export const handler403 = views.forbidden;
