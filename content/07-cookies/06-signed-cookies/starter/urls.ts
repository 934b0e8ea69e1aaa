import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("permit/<slug:park>/", views.issuePermit),
  path("price/<slug:park>/", views.price),
  path("pay/<slug:park>/", views.pay),
  path("exit/<slug:park>/", views.barrier),
];
