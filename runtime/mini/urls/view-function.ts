import type { HttpRequest, HttpResponseBase } from "../http";
import { bridge } from "../lifecycle/bridge";
import type { MaybePromise } from "../utils/maybe-promise";

/** A view's second argument: what the URL pattern captured, by name. Unnamed groups are there by their index. */
export type Captures = Record<string, unknown>;

/** A function that takes a request and returns a response. It may be `async`. */
// Declared as a method, so that a view may also ask for captures that an outer `include` adds.
export type ViewFunction<Captured = Captures> = WithoutCaptures<Captured> &
  { view(request: HttpRequest, captures: Captured): MaybePromise<HttpResponseBase> }["view"];

/**
 * Lets one view call another with the request alone, if that one needs no captures. The condition is on `this`, as
 * anywhere else it would stop a generic decorator's wrapper from counting as a view.
 */
type WithoutCaptures<Captured> = (
  this: Captures extends Captured ? unknown : never,
  request: HttpRequest,
  ...none: never[]
) => MaybePromise<HttpResponseBase>;

/** Python's `*args, **kwargs` as one object. `[year, month]` destructures it too. */
export function joinCaptures(args: readonly unknown[], kwargs: Captures): Captures {
  return Object.defineProperty({ ...args, ...kwargs }, Symbol.iterator, { value: () => args[Symbol.iterator]() });
}

export function splitCaptures(captures: Captures): { args: unknown[]; kwargs: Captures } {
  const entries = Object.entries(captures);
  const isIndex = (key: string) => /^\d+$/.test(key);
  return {
    args: entries.filter(([key]) => isIndex(key)).map(([, value]) => value),
    kwargs: Object.fromEntries(entries.filter(([key]) => !isIndex(key))),
  };
}

type Named = { name: string; viewClass?: Named; wrapped?: Named };

function moduleOf(view: Named): string {
  if (view.wrapped) return moduleOf(view.wrapped);
  const file = bridge.definitionOf(view)?.source.file;
  return file ? `app.${file.replace(/(\/index)?\.ts$/, "").replaceAll("/", ".")}` : "django.views.generic.base";
}

/** A view as Django names it in messages, such as `app.views.hello`. */
export function viewPath(view: Named): string {
  const named = view.viewClass ?? view;
  return `${moduleOf(named)}.${named.name || "<lambda>"}`;
}
