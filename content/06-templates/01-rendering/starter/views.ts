import { type HttpRequest, HttpResponse } from "mini/http";
import { render } from "mini/shortcuts";
import { loader } from "mini/template";
import { LIGHTS } from "./lights";

export function light(request: HttpRequest, { slug }: { slug: string }) {
  return render(request, "light.html", { light: LIGHTS[slug] });
}

export function plaque(request: HttpRequest, { slug }: { slug: string }) {
  return render(request, "plaque.html", { light: LIGHTS[slug] });
}

export function bulletin(request: HttpRequest, { slug }: { slug: string }) {
  const template = loader.getTemplate("bulletin.txt");
  const text = template.render({ light: LIGHTS[slug] }, request);
  return new HttpResponse(text, { contentType: "text/plain" });
}

export function closed(request: HttpRequest, { slug }: { slug: string }) {
  return render(request, "closed.html");
}
