import { Signer } from "mini/core/signing";
import { type HttpRequest, HttpResponse, JsonResponse } from "mini/http";
import { reverse } from "mini/urls";
import { ApiView, Refusal, readJson } from "./api";
import { AnimalForm } from "./forms";
import { Animal, SPECIES } from "./models";

export class Species extends ApiView {
  get(request: HttpRequest, { name }: { name: string }) {
    if (!SPECIES.includes(name)) throw new Refusal(404, "We do not take that species.");
    return new JsonResponse({ species: name, waiting: Animal.objects.filter({ species: name }).count() });
  }
}

function describe(animal: Animal) {
  return { id: animal.pk, chip: animal.chip, name: animal.name, species: animal.species, age: animal.age };
}

function etag(animal: Animal) {
  return `"${new Signer().signature(JSON.stringify(describe(animal)))}"`;
}

function show(animal: Animal, status = 200) {
  return new JsonResponse(describe(animal), { status, headers: { ETag: etag(animal) } });
}

function save(animal: Animal, data: Record<string, unknown>) {
  const form = new AnimalForm({ data });
  if (!form.isValid()) throw new Refusal(400, "Some fields are wrong.", { fields: form.errors });
  if (Animal.objects.filter({ chip: form.cleanedData.chip }).exclude({ pk: animal.pk }).exists()) {
    throw new Refusal(409, "Another animal has that chip.");
  }
  Object.assign(animal, form.cleanedData);
  animal.save();
  return animal;
}

function find(request: HttpRequest, pk: number) {
  const animal = Animal.objects.filter({ pk }).first();
  if (!animal) throw new Refusal(404, "No such animal.");
  const expected = request.headers.get("If-Match");
  if (expected !== null && expected !== etag(animal)) {
    throw new Refusal(412, "The record has changed since you read it.");
  }
  return animal;
}

export class AnimalList extends ApiView {
  get(request: HttpRequest) {
    let animals = Animal.objects.orderBy("pk");
    const species = request.GET.get("species");
    if (species) animals = animals.filter({ species });
    return new JsonResponse({ animals: [...animals].map(describe) });
  }

  post(request: HttpRequest) {
    const animal = save(new Animal(), readJson(request));
    const response = show(animal, 201);
    response.headers.set("Location", reverse("animal", { args: [animal.pk] }));
    return response;
  }
}

export class AnimalDetail extends ApiView {
  get(request: HttpRequest, { pk }: { pk: number }) {
    return show(find(request, pk));
  }

  put(request: HttpRequest, { pk }: { pk: number }) {
    return show(save(find(request, pk), readJson(request)));
  }

  patch(request: HttpRequest, { pk }: { pk: number }) {
    const animal = find(request, pk);
    return show(save(animal, { ...describe(animal), ...readJson(request) }));
  }

  delete(request: HttpRequest, { pk }: { pk: number }) {
    find(request, pk).delete();
    return new HttpResponse();
  }
}
