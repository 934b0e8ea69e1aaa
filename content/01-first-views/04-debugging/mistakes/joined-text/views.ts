import { settings } from "mini/conf";
import { type HttpRequest, HttpResponse } from "mini/http";

const SAILINGS = ["08:00", "12:30", "17:00"];

function plain(text: string, status = 200) {
  return new HttpResponse(text, { contentType: "text/plain", status });
}

export function lastSailing(request: HttpRequest) {
  const last = SAILINGS[SAILINGS.length];
  const hour = last.split(":")[0];
  return plain(`The last ferry leaves at ${hour} o'clock.`);
}

export function weather(request: HttpRequest): any {
  plain("Calm seas.");
}

export function about(request: HttpRequest) {
  console.log("Asked by", request.headers.get("User-Agent"));
  return plain(`Welcome aboard ${settings.FERRY_NAME}.`);
}

export function fare(request: HttpRequest): any {
  const vehicle = request.headers.get("X-Vehicle", "car");
  const count = request.headers.get("X-Passengers", "1");
  const fares = settings.FARES as Record<string, number>;
  if (!Object.hasOwn(fares, vehicle)) {
    return plain("We do not carry those.", 400);
  } else {
    const total = fares[vehicle] + count;
    return plain(`Fare: ${total}`);
  }
}
