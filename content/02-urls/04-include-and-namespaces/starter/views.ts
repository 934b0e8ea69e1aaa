import { type HttpRequest, HttpResponse } from "mini/http";
import { include, reverse } from "mini/urls";

function plain(text: string) {
  return new HttpResponse(text, { contentType: "text/plain" });
}

export function signs(request: HttpRequest) {
  return plain(`Pool: ${reverse("pool:prices")}\nSauna: ${reverse("sauna:prices")}`);
}

export function oldAdvice(request: HttpRequest) {
  include("app.courts.urls", { namespace: "tennis" });
  return plain("That worked.");
}

export function prices(request: HttpRequest) {
  return plain(`Prices, from the route called ${request.resolverMatch?.viewName}`);
}

export function lane(request: HttpRequest, { number }: { number: number }) {
  return plain(`Lane ${number} is free.`);
}

export function court(request: HttpRequest, { number }: { number: number }) {
  const namespace = request.resolverMatch?.namespace;
  return plain(`Court ${number} of ${namespace}. Prices: ${reverse(`${namespace}:prices`)}`);
}
