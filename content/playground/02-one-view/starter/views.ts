import { type HttpRequest, HttpResponse } from "mini/http";

export function home(request: HttpRequest) {
  const name = request.GET.get("name", "world");
  return new HttpResponse(`Hello, ${name}.`, { contentType: "text/plain; charset=utf-8" });
}
