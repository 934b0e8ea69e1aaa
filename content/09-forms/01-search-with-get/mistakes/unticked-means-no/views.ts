import type { HttpRequest } from "mini/http";
import { render } from "mini/shortcuts";
import { ANIMALS } from "./animals";

export function search(request: HttpRequest) {
  const q = request.GET.get("q", "").trim();
  const kinds = request.GET.getlist("kind");
  const sizes = request.GET.getlist("size");
  const children = request.GET.has("children");

  let animals = ANIMALS.filter((animal) => animal.about.includes(q.toLowerCase()));
  if (kinds.length > 0) {
    animals = animals.filter((animal) => kinds.includes(animal.kind));
  }
  if (sizes.length > 0) {
    animals = animals.filter((animal) => sizes.includes(animal.size));
  }
  animals = animals.filter((animal) => animal.children === children);

  return render(request, "search.html", { animals, q, kinds, sizes, children });
}
