import { type HttpRequest, HttpResponse } from "mini/http";

export function home(request: HttpRequest) {
  const text = `Welcome to Corner Bakery. You asked for ${request.path}`;
  return new HttpResponse(text, { contentType: "text/plain" });
}

export function hours(request: HttpRequest) {
  const text = "example.test is open from 7 to 15";
  return new HttpResponse(text, { contentType: "text/plain" });
}
