import { Paginator } from "mini/core/paginator";
import { Http404, type HttpRequest } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { reverse } from "mini/urls";
import { RECORDS } from "./stock";

function pageSize(request: HttpRequest) {
  const size = Number(request.COOKIES.get("per_page", "none"));
  return Number.isInteger(size) && size >= 1 && size <= 20 ? size : 5;
}

export function home(request: HttpRequest) {
  return render(request, "home.html");
}

export function recordList(request: HttpRequest) {
  const paginator = new Paginator(RECORDS, pageSize(request));
  const page = paginator.getPage(request.GET.get("page"));
  return render(request, "records.html", { page, sizes: [3, 5, 10, 20] });
}

export function findRecord(request: HttpRequest, { number }: { number: number }) {
  if (number < 1 || number > RECORDS.length) throw new Http404("No such record");
  const page = Math.floor(number / pageSize(request)) + 1;
  return redirect(`${reverse("records")}?page=${page}`);
}
