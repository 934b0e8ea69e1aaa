import { path, registerConverter } from "mini/urls";
import * as converters from "./converters";
import * as views from "./views";

registerConverter(converters.ColourConverter, "rgb");
registerConverter(converters.PercentConverter, "percent");
registerConverter(converters.VolumeConverter, "volume");

export const urlpatterns = [
  path("paint/<rgb:colour>/", views.swatch, { name: "swatch" }),
  path("paint/<rgb:colour>/opposite/", views.opposite),
  path("tints/<percent:strength>/", views.tint),
  path("tins/<volume:millilitres>/", views.tin, { name: "tin" }),
];
