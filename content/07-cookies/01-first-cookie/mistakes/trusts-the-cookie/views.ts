import { type HttpRequest, HttpResponse } from "mini/http";

function plain(text: string) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8" });
}

export function forecast(request: HttpRequest) {
  const city = request.COOKIES.get("city", "nowhere in particular");
  return plain(`Rain later in ${city}.`);
}

export function choose(request: HttpRequest) {
  const response = forecast(request);
  response.setCookie("city", request.GET.get("city", "Bergen"));
  return response;
}

export function forget(request: HttpRequest) {
  const response = plain("Forgotten.");
  response.deleteCookie("city");
  response.deleteCookie("visits");
  return response;
}

export function visits(request: HttpRequest) {
  const before = request.COOKIES.get("visits", "");
  const count = before ? Number(before) + 1 : 1;
  const response = plain(`Visit ${count}`);
  response.setCookie("visits", String(count));
  return response;
}
