import { type HttpRequest, HttpResponse, JsonResponse } from "mini/http";

const HOUR = 60 * 60 * 1000;

export function received(request: HttpRequest) {
  return new JsonResponse(request.COOKIES);
}

export function lifetimes(request: HttpRequest) {
  const response = new HttpResponse("Set");
  response.setCookie("visit", "1");
  response.setCookie("basket", "2", { maxAge: 600 });
  response.setCookie("offer", "3", { expires: new Date(Date.now() + HOUR) });
  return response;
}

export function scopes(request: HttpRequest) {
  const response = new HttpResponse("Set");
  response.setCookie("aisle", "4", { path: "/shop/" });
  response.setCookie("region", "north", { domain: "example.test" });
  response.setCookie("token", "abc", { secure: true, httponly: true });
  return response;
}

export function sameSite(request: HttpRequest) {
  const response = new HttpResponse("Set");
  response.setCookie("strict", "1", { samesite: "Strict" });
  response.setCookie("lax", "1", { samesite: "Lax" });
  response.setCookie("none", "1", { samesite: "None", secure: true });
  return response;
}

export function forget(request: HttpRequest) {
  const response = new HttpResponse("Deleted");
  response.deleteCookie("region", { domain: "example.test" });
  response.deleteCookie("aisle");
  return response;
}

export function values(request: HttpRequest) {
  const response = new HttpResponse("Set");
  response.setCookie("count", 3);
  response.setCookie("order", "tea; jam");
  response.setCookie("city", encodeURIComponent("東京"));
  return response;
}

export function sign(request: HttpRequest) {
  const response = new HttpResponse("Signed");
  response.setSignedCookie("tier", "silver", { salt: "loyalty" });
  return response;
}

export function verify(request: HttpRequest) {
  const tier = request.getSignedCookie("tier", { salt: "loyalty", maxAge: 60 });
  return new JsonResponse({ tier });
}
