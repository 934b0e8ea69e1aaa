import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("raw/", views.recording, { kwargs: { template: "raw.html" } }),
  path("practice/", views.recording, { kwargs: { template: "practice.html" } }),
  path("phone/", views.recording, { kwargs: { template: "phone.html" } }),
  path("notice/", views.notice),
];
