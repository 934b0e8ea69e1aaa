import { AttributeError } from "../python/errors";
import { contains, getItem, isDict, typeName } from "../python/values";
import { Mapping, MultiValueDict } from "../utils/datastructures";

/** What a form is bound to: `request.POST`, `request.GET`, `request.FILES`, or an object such as parsed JSON. */
export type FormData = Mapping<unknown> | Readonly<Record<string, unknown>>;

export function hasValue(data: FormData, name: string): boolean {
  if (data instanceof Mapping) return data.has(name);
  if (isDict(data)) return contains(data, name);
  throw Object.assign(new AttributeError(`'${typeName(data)}' object has no attribute 'get'`), {
    advice: "A form takes the submitted values, such as `request.POST`, as its first argument.",
  });
}

/** The last value of that name, or null. */
export function lastValue(data: FormData, name: string): unknown {
  if (data instanceof Mapping) return data.get(name);
  return hasValue(data, name) ? (getItem(data, name) ?? null) : null;
}

/** Every value of that name. */
export function allValues(data: FormData, name: string): unknown {
  return data instanceof MultiValueDict ? data.getlist(name) : lastValue(data, name);
}
