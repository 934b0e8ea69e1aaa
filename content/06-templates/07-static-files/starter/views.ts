import { type HttpRequest, HttpResponseNotFound } from "mini/http";
import { render } from "mini/shortcuts";

const TANKS = [
  { slug: "reef", name: "The reef", resident: "A clownfish", picture: "aquarium/clownfish.svg" },
  { slug: "jellies", name: "The jellies", resident: "A jellyfish", picture: "aquarium/jellyfish.svg" },
  { slug: "rockpool", name: "The rock pool", resident: "A starfish", picture: "aquarium/starfish.svg" },
];

export function home(request: HttpRequest) {
  return render(request, "home.html", { tanks: TANKS });
}

export function sharks(request: HttpRequest) {
  return render(request, "sharks.html");
}

export function tank(request: HttpRequest, { slug }: { slug: string }) {
  const found = TANKS.find((candidate) => candidate.slug === slug);
  if (!found) return new HttpResponseNotFound("No such tank");
  return render(request, "tank.html", { tank: found });
}
