import { type HttpRequest, HttpResponse } from "mini/http";
import { urlencode } from "mini/utils/http";

function plain(lines: string[]) {
  return new HttpResponse(lines.join("\n"), { contentType: "text/plain; charset=utf-8" });
}

export function glued(request: HttpRequest) {
  const skill = request.GET.get("skill", "");
  return plain([`/jobs/?skill=${skill}&page=2`]);
}

export function jobs(request: HttpRequest) {
  const query = request.GET.copy();
  query.set("page", "2");
  return plain([`/jobs/?${query.urlencode()}`]);
}

export function flattened(request: HttpRequest) {
  const filters = request.GET.dict();
  return plain([`/jobs/?${urlencode(filters)}`]);
}

export function readings(request: HttpRequest) {
  const query = request.GET;
  return plain([
    "items:  " + [...query.items()].map(([key, value]) => `${key}=${value}`).join(" "),
    "values: " + [...query.values()].join(" "),
    "lists:  " + [...query.lists()].map(([key, values]) => `${key}=${values.join("|")}`).join(" "),
  ]);
}

export function removeLinks(request: HttpRequest) {
  const filters = request.GET.copy();
  const links = [];
  for (const [key, values] of filters.lists()) {
    for (const unwanted of values) {
      const query = filters.copy();
      query.setlist(key, values.filter((value) => value !== unwanted));
      links.push(`/jobs/?${query.urlencode()}`);
    }
  }
  return plain(links);
}
