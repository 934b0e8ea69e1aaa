import { authenticate, login, logout } from "mini/contrib/auth";
import { loginRequired, permissionRequired } from "mini/contrib/auth/decorators";
import { LoginRequiredMixin } from "mini/contrib/auth/mixins";
import type { User } from "mini/contrib/auth/models";
import { PermissionDenied } from "mini/core/exceptions";
import { type HttpRequest, HttpResponse } from "mini/http";
import { getObjectOr404, redirect, render } from "mini/shortcuts";
import { urlHasAllowedHostAndScheme } from "mini/utils/http";
import { View } from "mini/views";
import { requirePOST } from "mini/views/decorators/http";
import { Article } from "./models";

function plain(text: string) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8" });
}

function safeNext(request: HttpRequest) {
  const url = request.GET.get("next", "/");
  const isOurs = urlHasAllowedHostAndScheme(url, new Set([request.getHost()]), { requireHttps: request.isSecure() });
  return isOurs ? url : "/";
}

export function front(request: HttpRequest) {
  return render(request, "front.html", { articles: Article.objects.orderBy("-pk") });
}

export function who(request: HttpRequest) {
  if (request.user.isAuthenticated) return plain(`${request.user.username} is logged in.`);
  return plain(`${request.user} is not logged in.`);
}

export function logIn(request: HttpRequest) {
  if (request.method !== "POST") return render(request, "login.html");
  const user = authenticate(request, {
    username: request.POST.get("username", ""),
    password: request.POST.get("password", ""),
  });
  if (user === null) return render(request, "login.html", { failed: true });
  login(request, user);
  return redirect(safeNext(request));
}

export const logOut = requirePOST((request: HttpRequest) => {
  logout(request);
  return redirect("/");
});

export const newsroom = loginRequired((request: HttpRequest) => {
  return plain("Copy is due on Thursday.");
});

export class StyleGuide extends LoginRequiredMixin(View) {
  get(request: HttpRequest) {
    return plain("Spell the head teacher's name correctly.");
  }
}

export const write = permissionRequired("app.add_article")((request: HttpRequest) => {
  if (request.method !== "POST") return render(request, "write.html");
  Article.objects.create({ headline: request.POST.require("headline"), author: request.user as User });
  return redirect("/");
});

export const withdraw = loginRequired((request: HttpRequest, { pk }: { pk: number }) => {
  const article = getObjectOr404(Article, { pk });
  const isAuthor = article.author === request.user;
  if (!(isAuthor || request.user.hasPerm("app.delete_article"))) throw new PermissionDenied();
  if (request.method !== "POST") return render(request, "withdraw.html", { article });
  article.delete();
  return redirect("/");
});
