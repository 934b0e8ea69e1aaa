import { authenticate, login } from "mini/contrib/auth";
import { checkPassword, makePassword } from "mini/contrib/auth/hashers";
import { defaultStorage } from "mini/core/files/storage";
import { type HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse } from "mini/http";
import { render } from "mini/shortcuts";
import { getRandomString } from "mini/utils/crypto";
import { formatHtml } from "mini/utils/html";
import { urlHasAllowedHostAndScheme } from "mini/utils/http";

export function goOn(request: HttpRequest) {
  const target = request.GET.get("next", "");
  const isOurs = urlHasAllowedHostAndScheme(target, [request.getHost()], { requireHttps: request.isSecure() });
  return new HttpResponseRedirect(isOurs ? target : "/");
}

export function logIn(request: HttpRequest) {
  const user = authenticate(request, {
    username: request.POST.get("username"),
    password: request.POST.get("password"),
  });
  if (user === null) return new HttpResponse("Wrong name or password");
  login(request, user);
  return new HttpResponseRedirect("/who/");
}

export function password(request: HttpRequest) {
  const stored = makePassword("open sesame");
  return new JsonResponse({ stored, matches: checkPassword("open sesame", stored) });
}

export function greet(request: HttpRequest) {
  return new HttpResponse(formatHtml("<p>Hello, {}</p>", request.GET.get("name", "")));
}

export function data(request: HttpRequest) {
  return render(request, "data.html", { search: { words: request.GET.get("q", "") } });
}

export function store(request: HttpRequest) {
  const name = defaultStorage.save(`notes/${getRandomString(32)}.txt`, request.FILES.require("notes"));
  return new JsonResponse({ "stored as": name });
}

export function subscribe(request: HttpRequest) {
  return render(request, "subscribe.html", { subscribed: request.method === "POST" });
}
