import { protocolsOf, py } from "./protocols";

/** A `float` whose value is whole. A plain number such as `1` counts as an `int`, and could not print as `1.0`. */
export class WholeFloat {
  constructor(readonly value: number) {}

  valueOf(): number {
    return this.value;
  }

  toJSON(): number {
    return this.value;
  }
}

/** `value` as a Python float, even when it is whole. */
export function asFloat(value: number): number | WholeFloat {
  return Number.isSafeInteger(value) ? new WholeFloat(value) : value;
}

const tuples = new WeakSet<readonly unknown[]>();

/** Marks an array as a tuple, so that it prints with round brackets. */
export function tuple<T extends readonly unknown[] | []>(items: T): T {
  tuples.add(items);
  return items;
}

export function isTuple(value: unknown): boolean {
  return Array.isArray(value) && tuples.has(value);
}

export function isNone(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** Python's `isinstance(value, str)`: true for a safe string too. */
export function isText(value: unknown): value is string | InstanceType<StringConstructor> {
  return typeof value === "string" || value instanceof String;
}

/** Python's `isinstance(value, int)`, but false for booleans. */
export function isInt(value: unknown): value is number | bigint {
  return typeof value === "bigint" || Number.isSafeInteger(value);
}

export function isFloat(value: unknown): value is number | WholeFloat {
  return value instanceof WholeFloat || (typeof value === "number" && !Number.isSafeInteger(value));
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** An object literal or a `Map`. */
export function isDict(value: unknown): value is Record<string, unknown> | Map<unknown, unknown> {
  return isPlainObject(value) || value instanceof Map;
}

export function dictEntries(dict: Record<string, unknown> | Map<unknown, unknown>): [unknown, unknown][] {
  return dict instanceof Map ? [...Map.prototype.entries.call(dict)] : Object.entries(dict);
}

/** Python's `type(value).__name__`. */
export function typeName(value: unknown): string {
  if (isNone(value)) return "NoneType";
  if (typeof value === "string") return "str";
  if (typeof value === "boolean") return "bool";
  if (isInt(value)) return "int";
  if (isFloat(value)) return "float";
  if (typeof value === "function") return "function";
  const own = protocolsOf(value)[py.typeName]?.();
  if (own) return own;
  if (Array.isArray(value)) return isTuple(value) ? "tuple" : "list";
  if (value instanceof Uint8Array) return "bytes";
  if (value instanceof Date) return "datetime";
  if (value instanceof Set) return "set";
  if (isPlainObject(value) || Object.getPrototypeOf(value) === Map.prototype) return "dict";
  return (value as object).constructor?.name || "object";
}

/** The type's name as CPython's own error messages spell it, such as `datetime.date`. */
export function qualifiedTypeName(value: unknown): string {
  const name = typeName(value);
  if (name === "Decimal") return "decimal.Decimal";
  return ["datetime", "date", "time", "timedelta"].includes(name) ? `datetime.${name}` : name;
}
