import { type HttpRequest, HttpResponse } from "mini/http";

function plain(text: string) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8" });
}

export function order(request: HttpRequest) {
  const topping = request.GET.get("topping");
  return plain(`One pizza with ${topping}`);
}

export function fullOrder(request: HttpRequest) {
  const toppings = request.GET.getlist("topping");
  return plain(`Toppings (${toppings.length}): ${toppings.join(", ")}`);
}

export function ticket(request: HttpRequest) {
  const size = request.GET.getlist("size")[0];
  const portions = new Map<string, number>();
  for (const topping of request.GET.getlist("topping")) {
    portions.set(topping, (portions.get(topping) ?? 0) + 1);
  }
  const lines = [...portions].map(([topping, count]) => `${count} x ${topping}`);
  return plain([`${size} pizza`, ...lines].join("\n"));
}
