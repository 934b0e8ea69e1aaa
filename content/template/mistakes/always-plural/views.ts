import { type HttpRequest, HttpResponse } from "mini/http";

export function order(request: HttpRequest): HttpResponse {
  const drink = request.GET.get("drink", "water");
  const cups = request.GET.get("cups", "1");
  return new HttpResponse(`${cups} cups of ${drink}, coming up.`, { contentType: "text/plain" });
}
