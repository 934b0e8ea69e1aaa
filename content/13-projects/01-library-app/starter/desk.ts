import { loginRequired, permissionRequired } from "mini/contrib/auth/decorators";
import * as messages from "mini/contrib/messages";
import type { HttpRequest } from "mini/http";
import { getObjectOr404, redirect, render } from "mini/shortcuts";
import { BookForm } from "./forms";
import { Book } from "./models";

export function addBook(request: HttpRequest) {
  // Stage 5
  return render(request, "unbuilt.html", {}, { status: 501 });
}

export function editBook(request: HttpRequest, { pk }: { pk: number }) {
  // Stage 5
  return render(request, "unbuilt.html", {}, { status: 501 });
}

export function deleteBook(request: HttpRequest, { pk }: { pk: number }) {
  // Stage 6
  return render(request, "unbuilt.html", {}, { status: 501 });
}
