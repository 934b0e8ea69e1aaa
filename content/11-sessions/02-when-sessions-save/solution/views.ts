import type { HttpRequest } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { requirePOST } from "mini/views/decorators/http";

type Extras = Record<string, number>;

const MENU: Record<string, string> = { 1: "Crisps", 2: "Apple", 3: "Flapjack" };

export function order(request: HttpRequest) {
  const extras = request.session.get<Extras>("extras") ?? {};
  const lines = Object.entries(extras).map(([number, quantity]) => `${quantity} × ${MENU[number]}`);
  return render(request, "order.html", { menu: MENU, lines });
}

export const addFilling = requirePOST((request: HttpRequest) => {
  const fillings = request.session.setdefault("fillings", []);
  fillings.push(request.POST.require("filling"));
  return redirect("/");
});

export const addSauce = requirePOST((request: HttpRequest) => {
  const sauces = request.session.setdefault("sauces", []);
  sauces.push(request.POST.require("sauce"));
  request.session.modified = true;
  return redirect("/");
});

export const allergies = requirePOST((request: HttpRequest) => {
  request.session.set("allergies", new Set(request.POST.getlist("allergy")));
  return redirect("/");
});

export const restart = requirePOST((request: HttpRequest) => {
  request.session.clear();
  return redirect("/");
});

export const more = requirePOST((request: HttpRequest, { number }: { number: number }) => {
  const extras = request.session.get<Extras>("extras") ?? {};
  extras[number] = (extras[number] ?? 0) + 1;
  request.session.set("extras", extras);
  return redirect("/");
});

export const fewer = requirePOST((request: HttpRequest, { number }: { number: number }) => {
  const extras = request.session.get<Extras>("extras") ?? {};
  const quantity = extras[number];
  if (quantity) {
    if (quantity === 1) delete extras[number];
    else extras[number] = quantity - 1;
    request.session.modified = true;
  }
  return redirect("/");
});
