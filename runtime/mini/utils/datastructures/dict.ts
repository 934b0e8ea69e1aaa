import { LIMITS } from "../../../protocol/limits";
import { KeyError } from "../../python/errors";
import { orderedObject } from "../../python/ordered-object";
import { dictEntries, equals, isDict, peek, py, repr, tuple, typeName } from "../../python/values";

/** Keys with their values: an object, a dict-like, a `Map`, or a list of `[key, value]` pairs. */
export type Pairs<Value> = Readonly<Record<string, Value>> | Mapping<Value> | Iterable<readonly [string, Value]>;

export function entriesOf<Value>(source: Pairs<Value>): (readonly [string, Value])[] {
  if (source instanceof Mapping) return source.items();
  if (typeof source !== "object" || source === null) {
    throw new TypeError(`'${typeName(source)}' object is not iterable`);
  }
  return Symbol.iterator in source ? [...(source as Iterable<readonly [string, Value]>)] : Object.entries(source);
}

function dictRepr(items: Iterable<readonly [string, unknown]>): string {
  return `{${Array.from(items, ([key, value]) => `${repr(key)}: ${repr(value)}`).join(", ")}}`;
}

/** What can be read from anything that works like a Python dict. */
export abstract class Mapping<Value> {
  /** The value for `key`, as `d[key]` in Python. Throws a `KeyError` when there is none. */
  abstract require(key: string): Value;

  /** Whether there is such a key, as `key in d` in Python. */
  abstract has(key: string): boolean;

  /** The keys, in the order in which they first came. */
  abstract keys(): string[];

  /** The value for `key`, or `null` when there is none. */
  get(key: string): Value | null;
  /** The value for `key`, or `fallback` when there is none. */
  get<Fallback>(key: string, fallback: Fallback): Value | Fallback;
  get(key: string, fallback: unknown = null): unknown {
    return this.has(key) ? this.require(key) : fallback;
  }

  /** One value for each key. */
  values(): Value[] {
    return this.keys().map((key) => this.require(key));
  }

  /** One `[key, value]` pair for each key. */
  items(): [string, Value][] {
    return this.keys().map((key) => tuple([key, this.require(key)]));
  }

  /** How many keys there are, as `len(d)` in Python. */
  get size(): number {
    return this.keys().length;
  }

  /** A loop over a dict gives its keys, as in Python. */
  [Symbol.iterator](): Iterator<string> {
    return this.keys()[Symbol.iterator]();
  }

  toString(): string {
    return dictRepr(this.items());
  }

  [py.repr](): string {
    return this.toString();
  }

  [py.peek](): string {
    return `<${typeName(this)}>`;
  }

  [py.len](): number {
    return this.size;
  }

  [py.contains](key: unknown): boolean {
    return typeof key === "string" && this.has(key);
  }

  [py.getitem](key: unknown): Value {
    if (typeof key !== "string") throw new KeyError(repr(key));
    return this.require(key);
  }
}

/** A Python dict with text keys: they keep their order, and no key is special. */
export class Dict<Value> extends Mapping<Value> {
  readonly #entries: Map<string, Value>;

  constructor(source: Pairs<Value> = []) {
    super();
    this.#entries = new Map(entriesOf(source));
  }

  require(key: string): Value {
    if (!this.#entries.has(key)) throw new KeyError(repr(key));
    return this.#entries.get(key) as Value;
  }

  has(key: string): boolean {
    return this.#entries.has(key);
  }

  keys(): string[] {
    return [...this.#entries.keys()];
  }

  /** Stores a value, as `d[key] = value` in Python. */
  set(key: string, value: Value): void {
    this.#entries.set(key, value);
  }

  /** Drops a key, as `del d[key]` in Python. Throws a `KeyError` when there is none. */
  remove(key: string): void {
    if (!this.#entries.delete(key)) throw new KeyError(repr(key));
  }

  /** Drops a key and returns its value. Without a fallback, a missing key throws a `KeyError`. */
  pop<Fallback = never>(key: string, ...fallback: [Fallback?]): Value | Fallback {
    if (!this.has(key) && fallback.length > 0) return fallback[0] as Fallback;
    const value = this.require(key);
    this.#entries.delete(key);
    return value;
  }

  /** Drops the newest key and returns it with its value. */
  popitem(): [string, Value] {
    const key = this.keys().at(-1);
    if (key === undefined) throw new KeyError(repr("popitem(): dictionary is empty"));
    return tuple([key, this.pop(key)]);
  }

  /** Stores `value` only when the key is new, and returns what the key then holds. */
  setdefault(key: string, value: Value): Value {
    if (!this.has(key)) this.set(key, value);
    return this.require(key);
  }

  /** Stores each of the given pairs. */
  update(source: Pairs<Value>): void {
    for (const [key, value] of entriesOf(source)) this.set(key, value);
  }

  /** Drops every key. */
  clear(): void {
    this.#entries.clear();
  }

  /** Another dict with the same pairs. */
  copy(): Dict<Value> {
    return new Dict(this.#entries);
  }

  toJSON(): Record<string, Value> {
    return orderedObject(this.#entries);
  }

  override [py.peek](): string {
    return peek(this.#entries, LIMITS.traceValueLength);
  }

  [py.typeName](): string {
    return this.constructor === Dict ? "dict" : this.constructor.name;
  }

  [py.eq](other: unknown): boolean {
    if (other instanceof Dict) return equals(this.#entries, other.#entries);
    return isDict(other) && equals(this.#entries, new Map(dictEntries(other)));
  }
}
