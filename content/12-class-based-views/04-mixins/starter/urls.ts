import { LoginView } from "mini/contrib/auth/views";
import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("login/", LoginView.asView()),
  path("swarms/", views.Swarms.asView()),
  path("accounts/", views.Accounts.asView()),
  path("sites/", views.Sites.asView()),
  path("hives/<int:pk>/notes/", views.HiveNotes.asView()),
  path("hives/<int:pk>/harvest/", views.Harvest.asView()),
];
