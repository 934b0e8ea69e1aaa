import { type HttpRequest, HttpResponse, JsonResponse } from "mini/http";
import { reverse } from "mini/urls";
import { ApiView, Refusal } from "./api";
import { AnimalForm } from "./forms";
import { Animal, SPECIES } from "./models";

export class Species extends ApiView {
  get(request: HttpRequest, { name }: { name: string }) {
    if (!SPECIES.includes(name)) throw new Refusal(404, "We do not take that species.");
    return new JsonResponse({ species: name, waiting: Animal.objects.filter({ species: name }).count() });
  }
}

export class AnimalList extends ApiView {
  get(request: HttpRequest) {
    throw new Refusal(501, "Not built yet.");
  }
}

export class AnimalDetail extends ApiView {
  get(request: HttpRequest, { pk }: { pk: number }) {
    throw new Refusal(501, "Not built yet.");
  }
}
