import { type HttpRequest, HttpResponse, HttpResponseNotAllowed } from "mini/http";
import { View } from "mini/views";

function plain(text: string, status = 200) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8", status });
}

export function depot(request: HttpRequest) {
  if (request.method === "GET") {
    return plain("The Leeds depot is open.");
  }
  if (request.method === "OPTIONS") {
    return new HttpResponse("", { headers: { Allow: "GET, OPTIONS" } });
  }
  return new HttpResponseNotAllowed(["GET", "OPTIONS"]);
}

export class Depot extends View {
  town = "Leeds";

  get(request: HttpRequest) {
    return plain(`The ${this.town} depot is open.`);
  }
}

export class Queue extends View {
  served = 0;

  get(request: HttpRequest) {
    this.served += 1;
    return plain(`You are customer ${this.served}.`);
  }
}

export function standardQuote(request: HttpRequest, { kg }: { kg: number }) {
  if (kg > 30) return plain("Too heavy", 400);
  return plain(`Price: ${kg * 2}`);
}

export function expressQuote(request: HttpRequest, { kg }: { kg: number }) {
  if (kg > 10) return plain("Too heavy", 400);
  return plain(`Price: ${kg * 5}`);
}
