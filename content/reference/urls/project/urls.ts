import { include, path, registerConverter, rePath } from "mini/urls";
import { FloorConverter } from "./converters";
import * as views from "./views";

registerConverter(FloorConverter, "floor");

export const urlpatterns = [
  path("str/<value>/", views.captures),
  path("int/<int:value>/", views.captures),
  path("slug/<slug:value>/", views.captures),
  path("uuid/<uuid:value>/", views.captures),
  path("path/<path:value>/", views.captures),
  path("floors/<floor:value>/", views.captures, { name: "floor" }),
  rePath("^years/(?P<year>[0-9]{4})/$", views.captures),
  rePath("^scores/([0-9]+)-([0-9]+)/$", views.score),
  rePath("^pages/(?:(?P<page>[0-9]+)/)?$", views.captures),
  path("shop/", include("app.shop_urls")),
  path("outlet/", include("app.shop_urls", { namespace: "outlet" }), { kwargs: { sale: true } }),
  path("reversing/", views.reversing),
  path("resolving/", views.resolving),
];
