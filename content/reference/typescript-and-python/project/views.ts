import { Http404, type HttpRequest, HttpResponse, JsonResponse, QueryDict } from "mini/http";
import { raised } from "./raised";

export function table(request: HttpRequest, { number }: { number: number }) {
  if (number > 12) throw new Http404("No such table");
  const dishes = request.GET.getlist("dish");
  const response = new JsonResponse({ table: number, dishes });
  response.setCookie("table", number, { maxAge: 3600 });
  return response;
}

export function mapping(request: HttpRequest) {
  const d = request.GET.copy();
  const before = { dish: d.require("dish"), wine: d.get("wine", "none") };
  d.set("wine", "red");
  d.remove("dish");
  return new JsonResponse({ ...before, "has dish": d.has("dish"), items: d.items() });
}

export function differences(request: HttpRequest) {
  const answers = {
    "empty list": Boolean([]),
    "empty QueryDict": Boolean(new QueryDict()),
    "text plus number": raised(() => "2" + 1),
    "a word as a number": raised(() => Number("two")),
    "a blank as a number": raised(() => Number("")),
    length: "🍵".length,
    division: 4 / 2,
  };
  const lines = Object.entries(answers).map(([question, answer]) => `${question}: ${answer}\n`);
  return new HttpResponse(lines, { contentType: "text/plain" });
}
