import { Paginator } from "mini/core/paginator";
import { Q } from "mini/db/models";
import type { HttpRequest } from "mini/http";
import { getObjectOr404, render } from "mini/shortcuts";
import { Book, Publisher } from "./models";

export function catalogue(request: HttpRequest) {
  let books = Book.objects.orderBy("title", "pk");
  const q = request.GET.get("q", "").trim();
  if (q) books = books.filter(new Q({ title__icontains: q }).or(new Q({ author__icontains: q })));
  const publishers = [...Publisher.objects.all()];
  const chosen = publishers.find((one) => String(one.pk) === request.GET.get("publisher")) ?? null;
  if (chosen) books = books.filter({ publisher: chosen });
  const page = new Paginator(books, 6).getPage(request.GET.get("page"));
  return render(request, "catalogue.html", { page, q, publishers, chosen });
}

export function bookDetail(request: HttpRequest, { pk }: { pk: number }) {
  return render(request, "book.html", { book: getObjectOr404(Book, { pk }) });
}
