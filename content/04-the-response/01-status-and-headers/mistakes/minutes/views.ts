import { type HttpRequest, HttpResponse, HttpResponseGone, HttpResponseNotFound } from "mini/http";

const MINUTES_LEFT = new Map([[1, 0], [2, 25], [3, 0], [4, 8]]);
const SCRAPPED = new Set([5, 6]);

export function board(request: HttpRequest) {
  const response = new HttpResponse("", { contentType: "text/plain; charset=utf-8" });
  response.write("Machines\n");
  response.writelines([...MINUTES_LEFT].map(([number, left]) => `${number}: ${left} min\n`));
  response.headers.set("Refresh", "60");
  response.headers.set("X-Draft", "yes");
  response.headers.remove("x-draft");
  console.log(response.getvalue().length, "bytes in", response.charset);
  return response;
}

export function closed(request: HttpRequest) {
  const response = new HttpResponse("Open until 22:00", { contentType: "text/plain" });
  response.content = "Flooded. Back tomorrow.";
  response.statusCode = 503;
  console.log(response.reasonPhrase);
  return response;
}

export function sign(request: HttpRequest) {
  return new HttpResponse("Séché", { contentType: "text/plain; charset=utf-8" });
}

export function oldSign(request: HttpRequest) {
  return new HttpResponse("Séché", { contentType: "text/plain; charset=iso-8859-1" });
}

export function machine(request: HttpRequest, { number }: { number: number }) {
  if (SCRAPPED.has(number)) {
    return new HttpResponseGone("Scrapped.", { contentType: "text/plain" });
  }
  const left = MINUTES_LEFT.get(number);
  if (left === undefined) {
    return new HttpResponseNotFound("No such machine.", { contentType: "text/plain" });
  }
  if (left > 0) {
    const response = new HttpResponse("In use.", { contentType: "text/plain", status: 503 });
    response.reasonPhrase = "Still Spinning";
    response.headers.set("Retry-After", left);
    return response;
  }
  return new HttpResponse(`Machine ${number} is free.`, { contentType: "text/plain" });
}
