import { type HttpRequest, HttpResponse } from "mini/http";

function plain(text: string, status = 200) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8", status });
}

export function search(request: HttpRequest) {
  const city = request.GET.require("city");
  const room = request.GET.get("room", "dorm");
  return plain(`Beds in [${city}], room type [${room}]`);
}

export function party(request: HttpRequest) {
  const guests = request.GET.require("adults") + request.GET.require("children");
  return plain(`Guests: ${guests}`);
}
