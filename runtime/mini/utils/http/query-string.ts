import { checkKeywords } from "../../python/keywords";
import { quotePlus } from "../../python/urllib";
import { isPlainObject, str } from "../../python/values";
import { entriesOf, MultiValueDict, type Pairs } from "../datastructures";

/** The fields of a query string: an object, a `QueryDict`, or a list of `[name, value]` pairs. */
export type Query = Pairs<unknown>;

/** The values that `doseq` spreads over several fields. */
export function valuesOf(value: unknown): unknown[] {
  if (typeof value !== "object" || value === null || value instanceof Uint8Array || value instanceof String) {
    return [value];
  }
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  return isPlainObject(value) ? Object.keys(value) : [value];
}

export function encodeField(name: unknown, value: unknown): string {
  return [name, value].map((part) => quotePlus(part instanceof Uint8Array ? part : str(part))).join("=");
}

/** A query string, without the `?`. With `doseq`, an array becomes one field for each of its items. */
export function urlencode(query: Query, options: { doseq?: boolean } = {}): string {
  checkKeywords("urlencode", options, ["doseq"]);
  const fields = query instanceof MultiValueDict ? query.lists() : entriesOf(query);
  return fields
    .flatMap(([name, value]) =>
      (options.doseq ? valuesOf(value) : [value]).map((item) => {
        if (item !== null && item !== undefined) return encodeField(name, item);
        throw new TypeError(
          `Cannot encode None for key '${name}' in a query string. Did you mean to pass an empty string or omit the value?`,
        );
      }),
    )
    .join("&");
}
