import { type HttpRequest, JsonResponse } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { requirePOST } from "mini/views/decorators/http";

function booksOf(request: HttpRequest): string[] {
  return request.session.get<string[]>("books") ?? [];
}

export function readingList(request: HttpRequest) {
  return render(request, "list.html", { books: booksOf(request) });
}

export const addBook = requirePOST(function addBook(request: HttpRequest) {
  const title = request.POST.get("title", "").trim();
  if (title) request.session.set("books", [...booksOf(request), title]);
  return redirect("reading-list");
});

export function booksAsJson(request: HttpRequest) {
  return new JsonResponse({ books: booksOf(request) });
}
