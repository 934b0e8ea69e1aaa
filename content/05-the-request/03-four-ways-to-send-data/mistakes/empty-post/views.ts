import { type HttpRequest, HttpResponse, HttpResponseNotAllowed } from "mini/http";

function plain(lines: string[], status = 200) {
  return new HttpResponse(lines.join("\n"), { contentType: "text/plain; charset=utf-8", status });
}

export function water(request: HttpRequest, { plot }: { plot: number }) {
  return plain([
    `path:   plot ${plot}`,
    `query:  ${request.GET.urlencode()}`,
    `body:   ${request.POST.urlencode()}`,
    `header: ${request.headers.get("X-Gardener", "")}`,
  ]);
}

export function gate(request: HttpRequest) {
  if (request.POST.size > 0) {
    return plain(["The gate swings open."]);
  }
  return plain(["The gate is shut. POST to open it."]);
}

export function harvest(request: HttpRequest, { plot }: { plot: number }) {
  if (request.POST.size === 0) return new HttpResponseNotAllowed(["POST"]);
  const gardener = request.headers.get("X-Gardener");
  if (!gardener) return plain(["Who is this?"], 403);
  const crops = request.POST.getlist("crop").join(", ") || "nothing";
  const verb = request.GET.get("preview") === "yes" ? "would pick" : "picked";
  return plain([`${gardener} ${verb} ${crops} on plot ${plot}`]);
}
