import { equals, sameOrEqual } from "./compare";
import { IndexError, KeyError, ValueError } from "./errors";
import { protocolsOf, py, unwrapLazy } from "./protocols";
import { repr } from "./repr";
import { countCodePoints } from "./strings";
import { isDict, isInt, isPlainObject, isText, isTuple, qualifiedTypeName, tuple, typeName, WholeFloat } from "./types";

/** Python's `len(value)`, or undefined where that raises. */
export function lenOrUndefined(lazy: unknown): number | undefined {
  const value = unwrapLazy(lazy);
  if (isText(value)) return countCodePoints(String(value));
  const own = protocolsOf(value)[py.len]?.();
  if (own !== undefined) return own;
  if (Array.isArray(value) || value instanceof Uint8Array) return value.length;
  if (value instanceof Map || value instanceof Set) return value.size;
  return isPlainObject(value) ? Object.keys(value).length : undefined;
}

/** Python's `len(value)`. Text is measured in code points. */
export function len(value: unknown): number {
  const length = lenOrUndefined(value);
  if (length === undefined) throw new TypeError(`object of type '${qualifiedTypeName(value)}' has no len()`);
  return length;
}

/** Python's `bool(value)`: empty containers are false, and NaN is true. */
export function truthy(lazy: unknown): boolean {
  const value = unwrapLazy(lazy);
  if (typeof value === "number" || value instanceof WholeFloat) return Number(value) !== 0;
  if (typeof value !== "object" || value === null) return Boolean(value);
  if (value instanceof String) return value.length > 0;
  return protocolsOf(value)[py.bool]?.() ?? lenOrUndefined(value) !== 0;
}

export function isIterable(lazy: unknown): boolean {
  const value = unwrapLazy(lazy);
  return isText(value) || isPlainObject(value) || Symbol.iterator in protocolsOf(value);
}

/** Python's `list(value)`: a dict gives its keys, and text its code points. */
export function list(lazy: unknown): unknown[] {
  const value = unwrapLazy(lazy);
  if (value instanceof Map) return [...value.keys()];
  if (isText(value) || Symbol.iterator in protocolsOf(value)) return [...(value as Iterable<unknown>)];
  if (isPlainObject(value)) return Object.keys(value);
  throw new TypeError(`'${qualifiedTypeName(value)}' object is not iterable`);
}

const ABSENT = Symbol("absent");

function dictValue(dict: Record<string, unknown> | Map<unknown, unknown>, given: unknown): unknown {
  if ((Array.isArray(given) && !isTuple(given)) || isDict(given) || given instanceof Set) {
    throw new TypeError(`unhashable type: '${typeName(given)}'`);
  }
  const key = isText(given) ? String(given) : given;
  if (!(dict instanceof Map)) {
    // An object literal stores the key 1 as "1", so a whole number finds it too.
    const name = typeof key === "string" || isInt(key) ? String(key) : null;
    return name !== null && Object.hasOwn(dict, name) ? dict[name] : ABSENT;
  }
  if (dict.has(key)) return dict.get(key);
  if (typeof key === "string") return ABSENT;
  for (const [candidate, value] of dict) if (equals(candidate, key)) return value;
  return ABSENT;
}

/** Python's `item in container`. */
export function contains(lazy: unknown, item: unknown): boolean {
  const container = unwrapLazy(lazy);
  const own = protocolsOf(container)[py.contains]?.(isText(item) ? String(item) : item);
  if (own !== undefined) return own;
  if (isText(container)) {
    if (isText(item)) return container.includes(String(item));
    throw new TypeError(`'in <string>' requires string as left operand, not ${qualifiedTypeName(item)}`);
  }
  if (isDict(container)) return dictValue(container, item) !== ABSENT;
  if (!isIterable(container)) throw new TypeError(`argument of type '${qualifiedTypeName(container)}' is not iterable`);
  return list(container).some((member) => sameOrEqual(member, item));
}

function sequenceOf(value: unknown): ArrayLike<unknown> {
  if (isText(value)) return [...value];
  if (Array.isArray(value) || value instanceof Uint8Array) return value;
  throw new TypeError(`'${qualifiedTypeName(value)}' object is not subscriptable`);
}

/** Python's `container[key]`. */
export function getItem(lazy: unknown, key: unknown): unknown {
  const container = unwrapLazy(lazy);
  const special = protocolsOf(container);
  if (special[py.getitem]) return special[py.getitem]?.(isText(key) ? String(key) : key);
  if (isDict(container)) {
    const value = dictValue(container, key);
    if (value === ABSENT) throw new KeyError(repr(key));
    return value;
  }
  const sequence = sequenceOf(container);
  const kind = isText(container) ? "string" : typeName(container);
  if (!isInt(key) && typeof key !== "boolean") {
    throw new TypeError(`${kind} indices must be integers or slices, not ${typeName(key)}`);
  }
  const index = Number(key) < 0 ? Number(key) + sequence.length : Number(key);
  if (index < 0 || index >= sequence.length) throw new IndexError(`${kind} index out of range`);
  return sequence[index];
}

/** Python's `container[start:stop:step]`. */
export function getSlice(lazy: unknown, start: number | null, stop: number | null, step: number | null): unknown {
  const container = unwrapLazy(lazy);
  const special = protocolsOf(container);
  if (special[py.slice]) return special[py.slice]?.(start, stop, step);
  const sequence = sequenceOf(container);
  const stride = step ?? 1;
  if (stride === 0) throw new ValueError("slice step cannot be zero");
  const [lowest, highest] = stride > 0 ? [0, sequence.length] : [-1, sequence.length - 1];
  const clamp = (index: number): number =>
    Math.min(highest, Math.max(lowest, index < 0 ? index + sequence.length : index));
  const from = start === null ? (stride > 0 ? lowest : highest) : clamp(start);
  const to = stop === null ? (stride > 0 ? highest : lowest) : clamp(stop);
  const picked: unknown[] = [];
  for (let index = from; stride > 0 ? index < to : index > to; index += stride) picked.push(sequence[index]);
  if (isText(container)) return picked.join("");
  if (container instanceof Uint8Array) return Uint8Array.from(picked as number[]);
  return isTuple(container) ? tuple(picked) : picked;
}
