import { authenticate, login, logout } from "mini/contrib/auth";
import type { HttpRequest } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { urlHasAllowedHostAndScheme } from "mini/utils/http";
import { requirePOST } from "mini/views/decorators/http";

export function logIn(request: HttpRequest) {
  // Stage 4
  return render(request, "login.html");
}

export function logOut(request: HttpRequest) {
  // Stage 4
  return render(request, "unbuilt.html", {}, { status: 501 });
}
