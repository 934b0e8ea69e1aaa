import type { HttpRequest } from "mini/http";
import { render } from "mini/shortcuts";

const CAKES = new Map([
  ["seed", { name: "Seed cake", price: "3.20" }],
  ["lemon", { name: "Lemon drizzle", price: "3.60" }],
  ["quince", { name: "Quince tart", price: "4.10" }],
]);

export function home(request: HttpRequest) {
  return render(request, "home.html", { special: CAKES.get("quince") });
}

export function menu(request: HttpRequest) {
  return render(request, "menu.html", { cakes: [...CAKES.values()] });
}

export function visit(request: HttpRequest) {
  return render(request, "visit.html");
}

export function booking(request: HttpRequest) {
  return render(request, "booking.html", {
    name: request.GET.get("name", "you"),
    note: request.GET.get("note", "nothing special"),
    treat: CAKES.get(request.GET.get("cake", "")) ?? CAKES.get("seed"),
  });
}
