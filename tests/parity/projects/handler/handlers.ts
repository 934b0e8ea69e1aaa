import { FieldError } from "mini/core/exceptions";
import { HttpResponse } from "mini/http";
import { path } from "mini/urls";
import * as views from "./views";

export function notFound(request, { exception }) {
  if (request.GET.has("again")) throw new FieldError("in the handler");
  return new HttpResponse(`lost: ${exception.name}`, { status: 404 });
}

export function forbidden(_request, { exception }) {
  return new HttpResponse(`no: ${exception.message}`, { status: 200 });
}

export function crashed() {
  return new HttpResponse("sorry", { status: 500 });
}

export function forged(_request, { reason }) {
  return new HttpResponse(reason, { status: 403 });
}

export const handler400 = forbidden;
export const handler403 = "app.handlers.forbidden";
export const handler404 = notFound;
export const handler500 = crashed;

export const urlpatterns = [path("fail/<kind>/", views.fail), path("plain/", views.form)];
