import { F } from "mini/db/models";
import { modelToDict } from "mini/forms/models";
import { type HttpRequest, JsonResponse } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { requirePOST } from "mini/views/decorators/http";
import { CheeseForm } from "./forms";
import { Cheese, Maker } from "./models";

export function cellar(request: HttpRequest) {
  const cheeses = Cheese.objects.filter({ wheels__gt: 0 }).orderBy("name");
  return render(request, "cellar.html", { cheeses });
}

export function label(request: HttpRequest, { pk }: { pk: number }) {
  const cheese = Cheese.objects.get({ pk });
  return new JsonResponse(modelToDict(cheese));
}

export function add(request: HttpRequest) {
  const form = request.method === "POST" ? new CheeseForm(request.POST) : new CheeseForm();
  if (form.isValid()) {
    const { name, months, wheels } = form.cleanedData;
    const [maker] = Maker.objects.getOrCreate({ name: form.cleanedData.maker });
    Cheese.objects.create({ name, maker, months, wheels });
    return redirect("cellar");
  }
  return render(request, "add.html", { form });
}

export const monthEnd = requirePOST((request: HttpRequest) => {
  Cheese.objects.update({ months: new F("months").plus(1) });
  return redirect("cellar");
});

export const clearOut = requirePOST((request: HttpRequest) => {
  Cheese.objects.filter({ months__gt: 24 }).delete();
  return redirect("cellar");
});

export function ready(request: HttpRequest) {
  return new JsonResponse({ cheeses: [] });
}

export const sell = requirePOST((request: HttpRequest, { pk }: { pk: number }) => {
  return redirect("cellar");
});
