import { loginRequired, permissionRequired } from "mini/contrib/auth/decorators";
import * as messages from "mini/contrib/messages";
import type { HttpRequest } from "mini/http";
import { getObjectOr404, redirect, render } from "mini/shortcuts";
import { BookForm } from "./forms";
import { Book } from "./models";

function bookForm(request: HttpRequest, heading: string, book: Book | null) {
  const form = new BookForm(request.method === "POST" ? request.POST : null, { instance: book });
  if (form.isValid()) {
    const saved = form.save();
    messages.success(request, `Saved ${saved.title}.`);
    return redirect(saved);
  }
  return render(request, "form.html", { heading, form });
}

export const addBook = loginRequired((request: HttpRequest) => bookForm(request, "Add a book", null));

export const editBook = loginRequired((request: HttpRequest, { pk }: { pk: number }) =>
  bookForm(request, "Edit a book", getObjectOr404(Book, { pk })),
);

function confirmAndDelete(request: HttpRequest, { pk }: { pk: number }) {
  const book = getObjectOr404(Book, { pk });
  if (request.method !== "POST") return render(request, "confirm_delete.html", { book });
  book.delete();
  messages.success(request, `Deleted ${book.title}.`);
  return redirect("catalogue");
}

const mayDelete = permissionRequired("app.delete_book", { raiseException: true });

export const deleteBook = loginRequired(mayDelete(confirmAndDelete));
