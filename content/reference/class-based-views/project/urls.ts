import { path } from "mini/urls";
import { RedirectView } from "mini/views/generic";
import * as views from "./views";

export const urlpatterns = [
  path("hello/", views.Hello.asView()),
  path("hola/", views.Hello.asView({ greeting: "Hola" })),
  path("about/<town>/", views.About.asView()),
  path("old/<int:pk>/", RedirectView.asView({ patternName: "tea", queryString: true })),
  path("gone/", RedirectView.asView()),
  path("teas/", views.TeaList.asView(), { name: "teas" }),
  path("teas/<int:pk>/", views.TeaDetail.asView(), { name: "tea" }),
  path("teas/new/", views.TeaCreate.asView()),
  path("teas/<int:pk>/edit/", views.TeaUpdate.asView()),
  path("teas/<int:pk>/delete/", views.TeaDelete.asView()),
  path("subscribe/", views.Subscribe.asView()),
  path("fresh/", views.Fresh.asView()),
  path("members/", views.Members.asView()),
];
