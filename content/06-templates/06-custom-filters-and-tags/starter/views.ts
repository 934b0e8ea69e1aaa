import type { HttpRequest } from "mini/http";
import { render } from "mini/shortcuts";

const SEEDS = [
  { name: "Broad bean", pence: 245, count: 40, sow: [2, 3, 4, 10, 11] },
  { name: "Beetroot", pence: 180, count: 250, sow: [4, 5, 6, 7] },
  { name: "Sweet pea", count: 20, sow: [1, 2, 3, 10] },
];

export function catalogue(request: HttpRequest) {
  return render(request, "catalogue.html", { seeds: SEEDS });
}

export function offer(request: HttpRequest) {
  return render(request, "offer.html", { pence: 150 });
}

export function label(request: HttpRequest) {
  const context: Record<string, string | number> = { name: request.GET.get("name", "Seeds"), ease: 0, flavour: 0 };
  for (const key of ["spacing", "height", "ease", "flavour"]) {
    const value = request.GET.get(key, "");
    if (/^\d+$/.test(value)) context[key] = Number(value);
  }
  return render(request, "label.html", context);
}
