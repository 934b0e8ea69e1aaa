import { settings } from "mini/conf";
import { static as staticFiles } from "mini/conf/urls/static";
import { path } from "mini/urls";
import * as accounts from "./accounts";
import * as photos from "./photos";
import * as views from "./views";

export const urlpatterns = [
  path("", views.board),
  path("search/", views.search),
  path("poster/", views.poster),
  path("join/", accounts.join),
  path("login/", accounts.logIn),
  path("logout/", accounts.logOut),
  path("account/", accounts.account),
  path("account/photo/", photos.upload),
  ...staticFiles(settings.MEDIA_URL, { documentRoot: settings.MEDIA_ROOT }),
];
