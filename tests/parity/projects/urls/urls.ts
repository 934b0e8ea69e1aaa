import { include, path, rePath, reverseLazy } from "mini/urls";
import { RedirectView, TemplateView } from "mini/views/generic/base";
import { answer } from "./conf_probe";
import { probe } from "./probe";
import * as shop from "./shop";
import * as views from "./views";

export const urlpatterns = [
  path("conf/", probe(answer)),
  path("misuse/", probe(views.misuse)),
  path("tea/", include("app.shop", { namespace: "tea" })),
  path("jam/", include(shop, { namespace: "jam" })),
  rePath(/^archive\/(\d{4})\/(\d\d)?$/, views.describe),
  rePath(/^year\/(?<year>[0-9]{4})\/$/, views.describe, { name: "year" }),
  path("leave/", views.leave),
  path("greet/<name>/", views.Greeting.asView(), { name: "greet" }),
  path("hi/<name>/", views.Greeting.asView({ word: "Hi" })),
  path("read-only/<name>/", views.ReadOnly.asView()),
  path("forgetful/<name>/", views.Forgetful.asView()),
  path("empty/", views.Empty.asView()),
  path("stamped/", views.Stamped.asView()),
  path("about/<name>/", TemplateView.asView({ templateName: "about.html", extraContext: { year: 2030 } })),
  path("blank/", TemplateView.asView()),
  path("old/<name>/", RedirectView.asView({ url: "/greet/%(name)s/?a=100%%", permanent: true })),
  path("moved/<name>/", RedirectView.asView({ patternName: "greet", queryString: true })),
  path("lazy/", RedirectView.asView({ url: reverseLazy("greet", { args: ["ada"] }) })),
  path("gone/", RedirectView.asView()),
];
