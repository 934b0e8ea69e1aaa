import { type HttpRequest, HttpResponse, JsonResponse } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { loader } from "mini/template";
import { reverse } from "mini/urls";

export function archive(request: HttpRequest, { year }: { year: string }) {
  return new HttpResponse(`Posts from ${year}`, { contentType: "text/plain" });
}

export function thisYear(request: HttpRequest) {
  return redirect(reverse("archive", { kwargs: { year: 2025 } }));
}

export function hello(request: HttpRequest) {
  const name = request.GET.has("name") ? request.GET.require("name") : "stranger";
  return render(request, "hello.html", { name });
}

export function letter(request: HttpRequest) {
  const template = loader.getTemplate("letter.txt");
  return new HttpResponse(template.render({ name: "Ada" }, request), { contentType: "text/plain" });
}

export function either(request: HttpRequest) {
  const wanted = request.getPreferredType(["text/html", "application/json"]);
  const context = { name: "Ada" };
  const response = wanted === "application/json" ? new JsonResponse(context) : render(request, "hello.html", context);
  response.headers.set("Vary", "Accept");
  return response;
}

export function body(request: HttpRequest) {
  return new JsonResponse({ bytes: request.body.length });
}

export function who(request: HttpRequest) {
  return new HttpResponse(request.user.isAuthenticated ? "A member" : "A guest");
}

export function upload(request: HttpRequest) {
  const notes = request.FILES.require("notes");
  return new JsonResponse({ name: notes.name, type: notes.contentType, bytes: notes.read().length });
}
