import { path } from "mini/urls";
import { cacheControl } from "mini/views/decorators/cache";
import { staffOnly } from "./decorators";
import * as views from "./views";

export const urlpatterns = [
  path("lockers/", views.Lockers.asView()),
  path("routes/<int:number>/", views.Route.asView()),
  path("takings/", views.Takings.asView()),
  path("accidents/", views.Accidents.asView()),
  path("board/", views.Board.asView()),
  path("lobby/", cacheControl({ maxAge: 300 })(views.Board.asView())),
  path("staff/board/", staffOnly(views.Board.asView())),
  path("turnstile/", views.Turnstile.asView()),
  path("rota/<str:day>/", views.Rota.asView()),
];
