import { checkPassword, makePassword } from "mini/contrib/auth/hashers";
import { type HttpRequest, HttpResponseRedirect } from "mini/http";
import { render } from "mini/shortcuts";
import { constantTimeCompare } from "mini/utils/crypto";
import { urlHasAllowedHostAndScheme } from "mini/utils/http";
import { requirePOST } from "mini/views/decorators/http";
import { currentMember, forget, remember } from "./members";
import { Member } from "./models";

export function join(request: HttpRequest) {
  if (request.method !== "POST") return render(request, "enter.html", { heading: "Join" });
  const name = request.POST.get("name", "").trim();
  const password = request.POST.get("password", "");
  if (!name || !password || Member.objects.filter({ name }).exists()) {
    return render(request, "enter.html", { heading: "Join", error: "Choose a free name and a password." });
  }
  const member = Member.objects.create({ name, password: makePassword(password) });
  return remember(request, new HttpResponseRedirect("/account/"), member);
}

function isPassword(member: Member, password: string) {
  return checkPassword(password, member.password);
}

export function logIn(request: HttpRequest) {
  if (request.method !== "POST") return render(request, "enter.html", { heading: "Log in" });
  const member = Member.objects.filter({ name: request.POST.get("name", "") }).first();
  if (!member || !isPassword(member, request.POST.get("password", ""))) {
    return render(request, "enter.html", { heading: "Log in", error: "Wrong name or password." });
  }
  let target = request.GET.get("next", "/");
  if (!urlHasAllowedHostAndScheme(target, [request.getHost()], { requireHttps: request.isSecure() })) target = "/";
  return remember(request, new HttpResponseRedirect(target), member);
}

export const logOut = requirePOST((request: HttpRequest) => forget(request, new HttpResponseRedirect("/")));

export function account(request: HttpRequest) {
  const member = currentMember(request);
  if (!member) return new HttpResponseRedirect("/login/?next=/account/");
  if (request.method === "POST") {
    member.email = request.POST.get("email", "");
    member.save();
    return new HttpResponseRedirect("/account/");
  }
  return render(request, "account.html", { member });
}
