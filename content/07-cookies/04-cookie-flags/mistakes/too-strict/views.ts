import type { HttpRequest } from "mini/http";
import { redirect, render } from "mini/shortcuts";

export function home(request: HttpRequest) {
  return render(request, "home.html", { received: request.COOKIES.keys() });
}

export function tryFlags(request: HttpRequest) {
  const response = redirect("/");
  response.setCookie("https_only", "1", { secure: true });
  response.setCookie("no_scripts", "1", { httponly: true });
  response.setCookie("lax", "1", { samesite: "Lax" });
  response.setCookie("strict", "1", { samesite: "Strict" });
  response.setCookie("none", "1", { samesite: "None", secure: true });
  return response;
}

export function preferences(request: HttpRequest) {
  const branch = request.GET.get("branch", "Leith");
  const payee = request.GET.get("payee", "Morag");
  const currency = request.GET.get("currency", "EUR");

  const response = redirect("/");
  response.setCookie("branch", branch, { secure: true, httponly: true, samesite: "Strict" });
  response.setCookie("payee", payee, { secure: true, httponly: true, samesite: "Strict" });
  response.setCookie("currency", currency, { secure: true, samesite: "None" });
  return response;
}

export function rates(request: HttpRequest) {
  const currency = request.COOKIES.get("currency", "EUR");
  return render(request, "rates.svg", { currency }, { contentType: "image/svg+xml" });
}
