import { Paginator } from "mini/core/paginator";
import type { HttpRequest } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { RECORDS } from "./stock";

export function home(request: HttpRequest) {
  return render(request, "home.html");
}

export function recordList(request: HttpRequest) {
  const paginator = new Paginator(RECORDS, request.COOKIES.get("per_page", "5"));
  const page = paginator.getPage(request.GET.get("page"));
  return render(request, "records.html", { page, sizes: [3, 5, 10, 20] });
}

export function findRecord(request: HttpRequest, { number }: { number: number }) {
  return redirect("records");
}
