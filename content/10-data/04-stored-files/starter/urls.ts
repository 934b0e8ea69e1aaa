import { settings } from "mini/conf";
import { static as staticFiles } from "mini/conf/urls/static";
import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.archive, { name: "archive" }),
  path("papers/<int:pk>/withdraw/", views.withdraw, { name: "withdraw" }),
  ...staticFiles(settings.MEDIA_URL, { documentRoot: settings.MEDIA_ROOT }),
];
