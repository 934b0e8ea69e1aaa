import type { HttpRequest, HttpResponse } from "mini/http";
import { path } from "mini/urls";
import * as views from "./views";

// The same views under the same names, at Welsh paths.
export const urlpatterns = [
  path("", views.home),
  path("teithiau/<slug:trail>/cymal/<int:stage>/", views.stagePage, { name: "stage" }),
  path("cytiau/<str:name>/", views.hut, { name: "hut" }),
  path("find-hut/", views.findHut),
];

/** Makes this file the URLconf for requests to the Welsh host. */
export function welshSite(getResponse: (request: HttpRequest) => Promise<HttpResponse>) {
  return (request: HttpRequest) => {
    if (request.getHost() === "cy.example.test") request.urlconf = "app.welsh";
    return getResponse(request);
  };
}
