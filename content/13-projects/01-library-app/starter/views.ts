import { Paginator } from "mini/core/paginator";
import { Q } from "mini/db/models";
import type { HttpRequest } from "mini/http";
import { getObjectOr404, render } from "mini/shortcuts";
import { Book, Publisher } from "./models";

export function catalogue(request: HttpRequest) {
  // Stages 1, 2 and 3
  return render(request, "catalogue.html", { publishers: Publisher.objects.all() });
}

export function bookDetail(request: HttpRequest, { pk }: { pk: number }) {
  // Stage 1
  return render(request, "unbuilt.html", {}, { status: 501 });
}
