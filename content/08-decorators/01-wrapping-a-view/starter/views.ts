import { type HttpRequest, HttpResponse } from "mini/http";
import { resolve } from "mini/urls";
import { credited, numbered, timed } from "./decorators";

function plain(text: string, status = 200) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8", status });
}

export const moon = timed(function moon(request: HttpRequest) {
  return plain("The moon is waxing, and sets at 02:14.");
});

export const planet = timed(function planet(request: HttpRequest, { name }: { name: string }) {
  return plain(`${name[0].toUpperCase()}${name.slice(1)} is on tonight's list.`);
});

export const comet = credited(function comet(request: HttpRequest) {
  return plain("The comet is low in the west after dusk.");
});

export const reflector = numbered(function reflector(request: HttpRequest, { target }: { target: string }) {
  if (target === "sun") return plain("Never point it at the sun.", 400);
  return plain(`The reflector photographed ${target}.`);
});

type Shot = { target: string; seconds: number };

export const refractor = numbered(function refractor(request: HttpRequest, { target, seconds }: Shot) {
  if (seconds > 60) return plain("The mount drifts after a minute.", 400);
  return plain(`The refractor photographed ${target} for ${seconds} s.`);
});

export function routes(request: HttpRequest) {
  const urls = ["/moon/", "/comet/", "/reflector/vega/", "/refractor/vega/30/"];
  return plain(urls.map((url) => `${url} ${resolve(url).func.name}`).join("\n"));
}
