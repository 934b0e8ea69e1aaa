import { type HttpRequest, HttpResponse } from "mini/http";

function plain(lines: string[], status = 200) {
  return new HttpResponse(lines.join("\n"), { contentType: "text/plain; charset=utf-8", status });
}

export function listen(request: HttpRequest) {
  return plain([
    "headers: " + request.headers.get("x-player-name", "missing"),
    "META:    " + request.META.get("HTTP_X_PLAYER_NAME", "missing"),
    "address: " + request.META.require("REMOTE_ADDR"),
  ]);
}

export function foundUs(request: HttpRequest) {
  return plain(["You came from " + request.META.get("HTTP_REFERRER", "nowhere")]);
}

export function review(request: HttpRequest) {
  return plain([
    "header:   " + request.META.get("CONTENT_TYPE", ""),
    "type:     " + request.contentType,
    "encoding: " + (request.encoding ?? "the default"),
  ]);
}

export function bonusEpisode(request: HttpRequest) {
  const key = request.headers.get("X-Member-Key");
  if (!key) return plain(["Members only."], 403);
  const forwarded = request.headers.get("X-Forwarded-For");
  const address = forwarded?.split(",").at(-1)?.trim() ?? request.META.require("REMOTE_ADDR");
  return plain([`Playing for ${key} at ${address}`]);
}
