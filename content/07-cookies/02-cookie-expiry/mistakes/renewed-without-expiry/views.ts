import { type HttpRequest, HttpResponse } from "mini/http";

const HOUR = 60 * 60 * 1000;

function plain(text: string) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8" });
}

export function status(request: HttpRequest) {
  return plain("Remembered: " + ([...request.COOKIES.keys()].sort().join(", ") || "nothing"));
}

export function pickCinema(request: HttpRequest) {
  const response = plain("Showing films at Shinjuku.");
  response.setCookie("cinema", "shinjuku");
  return response;
}

export function holdSeat(request: HttpRequest) {
  const response = plain("The seat is yours for ten minutes.");
  response.setCookie("seat", request.GET.get("seat", "F7"), { maxAge: 600 });
  return response;
}

export function offer(request: HttpRequest) {
  const response = plain("Half-price popcorn for the next hour.");
  response.setCookie("offer", "popcorn", { expires: new Date(Date.now() + HOUR) });
  return response;
}

export function carelessOffer(request: HttpRequest) {
  const response = plain("Half-price popcorn for the next hour.");
  const wallClock = new Date().toLocaleString("sv", { timeZone: "Asia/Tokyo" });
  const now = Date.parse(`${wallClock.replace(" ", "T")}Z`);
  response.setCookie("offer", "popcorn", { expires: new Date(now + HOUR) });
  return response;
}

export function basket(request: HttpRequest) {
  const seat = request.COOKIES.get("seat");
  if (!seat) return plain("No seat held");
  const response = plain(`Holding ${seat}`);
  response.setCookie("seat", seat);
  return response;
}
