const str = Symbol("__str__");
const repr = Symbol("__repr__");
const html = Symbol("__html__");
const bool = Symbol("__bool__");
const len = Symbol("__len__");
const getitem = Symbol("__getitem__");
const slice = Symbol("__getitem__ of a slice");
const contains = Symbol("__contains__");
const eq = Symbol("__eq__");
const compare = Symbol("__lt__");
const add = Symbol("__add__");
const int = Symbol("__int__");
const float = Symbol("__float__");
const unwrap = Symbol("_wrapped");
const typeName = Symbol("__name__");
const peek = Symbol("repr without side effects");

/** The keys under which a class offers Python's special methods, as in `[py.len]() { return 3; }`. */
export const py: {
  readonly str: typeof str;
  readonly repr: typeof repr;
  readonly html: typeof html;
  readonly bool: typeof bool;
  readonly len: typeof len;
  readonly getitem: typeof getitem;
  readonly slice: typeof slice;
  readonly contains: typeof contains;
  readonly eq: typeof eq;
  readonly compare: typeof compare;
  readonly add: typeof add;
  readonly int: typeof int;
  readonly float: typeof float;
  readonly unwrap: typeof unwrap;
  readonly typeName: typeof typeName;
  readonly peek: typeof peek;
} = { str, repr, html, bool, len, getitem, slice, contains, eq, compare, add, int, float, unwrap, typeName, peek };

export interface Protocols {
  [py.str]?(): unknown;
  [py.repr]?(): string;
  [py.html]?(): unknown;
  [py.bool]?(): boolean;
  [py.len]?(): number;
  /** Throws KeyError, IndexError or TypeError when there is no such item. */
  [py.getitem]?(key: unknown): unknown;
  [py.slice]?(start: number | null, stop: number | null, step: number | null): unknown;
  [py.contains]?(item: unknown): boolean;
  [py.eq]?(other: unknown): boolean;
  /** Negative, zero or positive; undefined when the two have no order. */
  [py.compare]?(other: unknown): number | undefined;
  /** Undefined when the two cannot be added. It is also tried with the operands swapped. */
  [py.add]?(other: unknown): unknown;
  [py.int]?(): number | bigint;
  [py.float]?(): number;
  /** The object that a lazy one stands for. */
  [py.unwrap]?(): unknown;
  [py.typeName]?(): string;
  /** How the trace shows it, without running a query or loading a session. */
  [py.peek]?(): string;
  [Symbol.iterator]?(): Iterator<unknown>;
}

const NONE: Protocols = Object.freeze({});

export function protocolsOf(value: unknown): Protocols {
  return (typeof value === "object" && value !== null) || typeof value === "function" ? (value as Protocols) : NONE;
}

/** The real object behind a lazy one; any other value as it is. */
export function unwrapLazy(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const lazy = value as Protocols;
  return lazy[py.unwrap] ? lazy[py.unwrap]?.() : value;
}
