import { type HttpRequest, JsonResponse } from "mini/http";
import { type Captures, resolve, reverse } from "mini/urls";
import { raised } from "./raised";

export function captures(request: HttpRequest, captured: Captures) {
  return new JsonResponse(captured);
}

export function score(request: HttpRequest, { 0: home, 1: away }: Captures) {
  return new JsonResponse({ score: [home, away] });
}

export function reversing(request: HttpRequest) {
  return new JsonResponse({
    args: reverse("shop:item", { args: [7] }),
    kwargs: reverse("shop:item", { kwargs: { pk: 7 } }),
    instance: reverse("outlet:item", { args: [7] }),
    current_app: reverse("shop:item", { args: [7], currentApp: "outlet" }),
    query: reverse("shop:index", { query: { q: "tea & jam" } }),
    fragment: reverse("shop:index", { fragment: "offers" }),
    converter: reverse("floor", { args: [0] }),
    "bad argument": raised(() => reverse("shop:item", { args: ["seven"] })),
    "no namespace": raised(() => reverse("item", { args: [7] })),
  });
}

export function resolving(request: HttpRequest) {
  const match = resolve("/outlet/items/7/");
  return new JsonResponse({
    func: match.func === captures,
    route: match.route,
    url_name: match.urlName,
    view_name: match.viewName,
    args: match.args,
    kwargs: match.kwargs,
    captured_kwargs: match.capturedKwargs,
    extra_kwargs: match.extraKwargs,
    app_name: match.appName,
    namespace: match.namespace,
  });
}
