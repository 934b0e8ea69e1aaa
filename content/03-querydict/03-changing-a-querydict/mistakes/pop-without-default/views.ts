import { type HttpRequest, HttpResponse, QueryDict } from "mini/http";

function show(query: QueryDict) {
  const lines = [...query.keys()].map((key) => `${key}: ${query.getlist(key).join(", ")}`);
  return new HttpResponse(lines.join("\n"), { contentType: "text/plain; charset=utf-8" });
}

export function inStock(request: HttpRequest) {
  request.GET.set("stock", "yes");
  return show(request.GET);
}

export function staffPicks(request: HttpRequest) {
  const query = request.GET.copy();
  query.set("stock", "yes");
  query.appendlist("genre", "poetry");
  query.setlist("format", ["paperback", "hardback"]);
  query.setdefault("sort", "title");
  query.setlistdefault("language", ["en", "fr"]);
  return show(query);
}

export function cheapest(request: HttpRequest) {
  const query = request.GET.copy();
  query.update({ sort: "price" });
  return show(query);
}

export function shelf(request: HttpRequest) {
  const query = QueryDict.fromkeys(["new", "signed", "reduced"], { value: "yes", mutable: true });
  query.popitem();
  query.setlist("was_signed", query.pop("signed"));
  return show(query);
}

export function books(request: HttpRequest) {
  const query = request.GET.copy();
  for (const category of query.pop("category")) {
    query.appendlist("genre", category);
  }
  query.setdefault("sort", "title");
  query.set("per_page", "20");
  return show(query);
}
