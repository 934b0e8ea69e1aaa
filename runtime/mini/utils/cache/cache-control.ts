import { settings } from "../../conf";
import type { HttpResponseBase } from "../../http";
import { catching, ValueError } from "../../python/errors";
import { int, str } from "../../python/values";
import { httpDate } from "../http";
import { listIn } from "./vary";

type Value = string | number | boolean;

/** Directives of `Cache-Control`, camel-cased: `{ maxAge: 60, private: true }` is `max-age=60, private`. */
export type CacheDirectives = {
  maxAge?: number;
  sMaxage?: number;
  public?: boolean;
  private?: boolean;
  noCache?: boolean | string;
  noStore?: boolean;
  noTransform?: boolean;
  mustRevalidate?: boolean;
  proxyRevalidate?: boolean;
  immutable?: boolean;
  [directive: string]: Value | undefined;
};

function directivesIn(response: HttpResponseBase): [name: string, value: Value][] {
  if (!response.get("Cache-Control")) return [];
  return listIn(response, "Cache-Control").map((item) => {
    const [name = "", ...value] = item.split("=");
    return [name.toLowerCase(), value.length > 0 ? value.join("=") : true];
  });
}

/** Adds directives to `Cache-Control`. Of two `max-age`s the shorter stays, and `public` and `private` replace each other. */
export function patchCacheControl(response: HttpResponseBase, directives: CacheDirectives): void {
  const merged = new Map<string, Value[]>();
  // Only `no-cache` may be repeated, once for each header that it names.
  const add = (name: string, value: Value) =>
    merged.set(name, name === "no-cache" ? [...(merged.get(name) ?? []), value] : [value]);
  for (const [name, value] of directivesIn(response)) add(name, value);

  const given = new Map(
    Object.entries(directives).map(([key, value]) => [key.replace(/_|(?=[A-Z])/g, "-").toLowerCase(), value]),
  );
  if (merged.has("private") && given.has("public")) merged.delete("private");
  else if (given.has("private")) merged.delete("public");
  for (const [name, value] of given) {
    const earlier = name === "max-age" ? merged.get(name)?.[0] : undefined;
    if (value !== undefined) add(name, earlier === undefined ? value : Math.min(int(earlier), Number(value)));
  }

  const items = [...merged].flatMap(([name, values]) =>
    values.includes(true) ? [name] : Array.from(new Set(values), (value) => `${name}=${str(value)}`),
  );
  response.set("Cache-Control", items.join(", "));
}

/** The `max-age` of a response in seconds, or null. */
export function getMaxAge(response: HttpResponseBase): number | null {
  const value = new Map(directivesIn(response)).get("max-age");
  return value === undefined ? null : catching([ValueError], () => int(value), null);
}

/** Lets the response be cached for so many seconds, through `Expires` and `max-age`. */
export function patchResponseHeaders(response: HttpResponseBase, cacheTimeout: number | null = null): void {
  const maxAge = Math.max(0, cacheTimeout ?? settings.CACHE_MIDDLEWARE_SECONDS);
  response.setdefault("Expires", httpDate(Date.now() / 1000 + maxAge));
  patchCacheControl(response, { maxAge });
}

/** Tells browsers and proxies to keep no copy of the response. */
export function addNeverCacheHeaders(response: HttpResponseBase): void {
  patchResponseHeaders(response, 0);
  patchCacheControl(response, { noCache: true, noStore: true, mustRevalidate: true, private: true });
}
