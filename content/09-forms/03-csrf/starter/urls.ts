import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.account, { name: "account" }),
  path("sign-in/", views.signIn, { name: "sign-in" }),
  path("sign-out/", views.signOut),
  path("give/", views.give),
  path("quick-gift/", views.quickGift),
  path("hall/", views.hall),
];
