import { type HttpRequest, HttpResponse } from "mini/http";
import { NoReverseMatch, reverse } from "mini/urls";

function plain(lines: string[], status = 200) {
  return new HttpResponse(lines.join("\n"), { contentType: "text/plain; charset=utf-8", status });
}

export function home(request: HttpRequest) {
  return plain([
    "typed:  /trails/pennine-way/1/",
    "args:   " + reverse("stage", { args: ["pennine-way", 1] }),
    "kwargs: " + reverse("stage", { kwargs: { stage: 1, trail: "pennine-way" } }),
    "hut:    " + reverse("hut", { args: ["Refuge du Goûter"], query: { beds: 2 } }),
  ]);
}

export function hut(request: HttpRequest, { name }: { name: string }) {
  return plain([`Welcome to ${name}.`]);
}

export function findHut(request: HttpRequest) {
  const name = request.headers.get("X-Hut", "");
  try {
    return plain([reverse("hut", { args: [name] })]);
  } catch (error) {
    if (!(error instanceof NoReverseMatch)) throw error;
    return plain(["No hut can have that name."], 400);
  }
}

export function stagePage(request: HttpRequest, { trail, stage }: { trail: string; stage: number }) {
  const lines = [`Stage ${stage} of ${trail}`];
  if (stage > 1) lines.push(`Back: /walks/${trail}/stage/${stage - 1}/`);
  lines.push(`On: /walks/${trail}/stage/${stage + 1}/`);
  return plain(lines);
}
