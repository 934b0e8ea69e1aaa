import { type HttpRequest, HttpResponse } from "mini/http";

export function order(request: HttpRequest): HttpResponse {
  const drink = request.GET.get("drink", "water");
  const cups = request.GET.get("cups", "1");
  const amount = cups === "1" ? "One" : `${cups} cups of`;
  return new HttpResponse(`${amount} ${drink}, coming up.`, { contentType: "text/plain" });
}
