import { type HttpRequest, JsonResponse, QueryDict } from "mini/http";
import { raised } from "./raised";

export function careless(request: HttpRequest) {
  return new JsonResponse({ size: request.GET.require("size") });
}

export function immutable(request: HttpRequest) {
  request.GET.set("page", "3");
  return new JsonResponse(request.GET.dict());
}

export function reading(request: HttpRequest) {
  const q = request.GET;
  return new JsonResponse({
    get: q.get("size"),
    "get, missing": q.get("colour"),
    "get, default": q.get("colour", "red"),
    "get, blank": q.get("note", "none"),
    required: q.require("page"),
    "required, missing": raised(() => q.require("colour")),
    getlist: q.getlist("size"),
    "getlist, missing": q.getlist("colour"),
    "getlist, default": q.getlist("colour", ["red"]),
    present: q.has("note"),
  });
}

export function everything(request: HttpRequest) {
  const q = request.GET;
  return new JsonResponse({
    count: q.size,
    keys: q.keys(),
    values: q.values(),
    items: q.items(),
    lists: q.lists(),
    dict: q.dict(),
    "all values": Object.fromEntries(q.lists()),
    urlencode: q.urlencode(),
  });
}

export function changing(request: HttpRequest) {
  let q: QueryDict;
  const rows: Record<string, unknown> = {};

  q = request.GET.copy();
  q.set("size", "L");
  rows.set = q.urlencode();

  q = request.GET.copy();
  q.setlist("size", ["L", "XL"]);
  rows.setlist = q.urlencode();

  q = request.GET.copy();
  q.appendlist("size", "L");
  rows.appendlist = q.urlencode();

  q = request.GET.copy();
  q.update({ page: "3" });
  rows.update = q.urlencode();

  q = request.GET.copy();
  q.setdefault("sort", "new");
  rows.setdefault = q.urlencode();

  q = request.GET.copy();
  q.setlistdefault("size", ["L"]);
  rows.setlistdefault = q.urlencode();

  q = request.GET.copy();
  q.remove("size");
  rows.remove = q.urlencode();

  q = request.GET.copy();
  q.pop("size");
  rows.pop = q.urlencode();

  q = request.GET.copy();
  q.popitem();
  rows.popitem = q.urlencode();

  q = request.GET.copy();
  q.clear();
  rows.clear = q.urlencode();

  return new JsonResponse(rows);
}

export function returned(request: HttpRequest) {
  let q: QueryDict;
  const rows: Record<string, unknown> = {};

  q = request.GET.copy();
  rows.pop = q.pop("page");

  q = request.GET.copy();
  rows["pop, missing"] = raised(() => q.pop("sort"));

  q = request.GET.copy();
  rows["pop, default"] = q.pop("sort", null);

  q = request.GET.copy();
  rows.popitem = q.popitem();

  q = request.GET.copy();
  rows.setdefault = q.setdefault("size", "L");

  q = request.GET.copy();
  rows.setlistdefault = q.setlistdefault("size", ["L"]);

  return new JsonResponse(rows);
}

export function making(request: HttpRequest) {
  return new JsonResponse({
    repeated: new QueryDict("a=1&a=2").getlist("a"),
    decoded: new QueryDict("q=tea+%26+jam").get("q"),
    "bare key": new QueryDict("gift").get("gift"),
    semicolon: new QueryDict("a=1;b=2").get("a"),
    encoding: new QueryDict("q=caf%E9", { encoding: "latin-1" }).get("q"),
    mutable: new QueryDict("", { mutable: true }).setdefault("a", "1"),
    fromkeys: QueryDict.fromkeys(["a", "a", "b"], { value: "1" }).urlencode(),
    urlencode: new QueryDict("next=/a b/").urlencode(),
    safe: new QueryDict("next=/a b/").urlencode({ safe: "/" }),
  });
}
