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
  const adults = request.GET.get("adults", "");
  const children = request.GET.get("children") || "0";
  if (!adults || !Number.isInteger(Number(adults) + Number(children))) {
    return plain("Give adults and children as whole numbers.", 400);
  }
  return plain(`Guests: ${Number(adults) + Number(children)}`);
}
