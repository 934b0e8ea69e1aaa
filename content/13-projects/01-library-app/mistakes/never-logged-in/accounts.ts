import { authenticate, login, logout } from "mini/contrib/auth";
import { type HttpRequest, HttpResponseRedirect } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { urlHasAllowedHostAndScheme } from "mini/utils/http";
import { requirePOST } from "mini/views/decorators/http";

export function logIn(request: HttpRequest) {
  if (request.method !== "POST") return render(request, "login.html");
  const user = authenticate(request, {
    username: request.POST.get("username"),
    password: request.POST.get("password"),
  });
  if (user === null) return render(request, "login.html", { failed: true });
  const target = request.GET.get("next", "");
  if (urlHasAllowedHostAndScheme(target, [request.getHost()], { requireHttps: request.isSecure() })) {
    return new HttpResponseRedirect(target);
  }
  return redirect("catalogue");
}

export const logOut = requirePOST((request: HttpRequest) => {
  logout(request);
  return redirect("catalogue");
});
