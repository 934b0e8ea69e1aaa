// @ts-nocheck: every view here fails, on purpose. views.ts has what to write instead.
import * as urls from "mini/conf/urls";
import { HttpResponse } from "mini/http";
import * as shortcuts from "mini/shortcuts";
import { loader, RequestContext } from "mini/template";

export function route(request) {
  return new HttpResponse(urls.url("^archive/$", route));
}

export async function resolvers(request) {
  const { reverse } = await import("mini/core/urlresolvers");
  return new HttpResponse(reverse("archive", { args: [2009] }));
}

export function page(request) {
  return shortcuts.renderToResponse("hello.html", { name: "Ada" });
}

export function letter(request) {
  const template = loader.getTemplate("letter.txt");
  return new HttpResponse(template.render(new RequestContext(request, { name: "Ada" })));
}

export function plain(request) {
  return new HttpResponse("Hello", { mimetype: "text/plain" });
}

export function either(request) {
  return new HttpResponse(request.isAjax() ? "A script" : "A person");
}

export function merged(request) {
  return new HttpResponse(request.REQUEST.get("name"));
}

export function item(request) {
  return new HttpResponse(request["name"]);
}

export function hasName(request) {
  return new HttpResponse(request.GET.hasKey("name"));
}

export function body(request) {
  return new HttpResponse(request.rawPostData.length);
}

export function who(request) {
  return new HttpResponse(request.user.isAuthenticated() ? "A member" : "A guest");
}

export function upload(request) {
  return new HttpResponse(request.FILES.require("notes")["filename"]);
}
