import { type HttpRequest, HttpResponse } from "mini/http";

export function order(request: HttpRequest): HttpResponse {
  const drink = request.GET.get("drink", "water");
  return new HttpResponse(`One ${drink}, coming up.`, { contentType: "text/plain" });
}
