import { rePath } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  rePath("^flights/(?P<airline>[A-Z]{2})(?P<number>[0-9]{1,4})/$", views.flight),
  rePath("^routes/([A-Z]{3})-([A-Z]{3})/$", views.route),
  rePath("help/", views.helpDesk),
  rePath("^arrivals/(?:page-(?P<page>[0-9]+)/)?$", views.board, { kwargs: { direction: "Arrivals" } }),
  rePath("^departures/(?:page-(?P<page>[0-9]+)/)?$", views.board, { kwargs: { direction: "Departures" } }),
  rePath("^seats/(?<row>[1-9][0-9]?)(?<letter>[A-HJK])/$", views.seat),
  rePath("^seats/U(?<row>[1-9][0-9]?)(?<letter>[A-HJK])/$", views.seat, { kwargs: { deck: "upper" } }),
];
