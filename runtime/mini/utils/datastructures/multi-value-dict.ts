import { KeyError } from "../../python/errors";
import { orderedObject } from "../../python/ordered-object";
import { equals, py, repr } from "../../python/values";
import { Dict, entriesOf, Mapping, type Pairs } from "./dict";

/** `require` was asked for a key that the request did not send. */
export class MultiValueDictKeyError extends KeyError {}

/** A dict in which a key can have several values. Methods that give one value give the last. */
export class MultiValueDict<Value> extends Mapping<Value> {
  readonly #lists: Dict<Value[]>;

  constructor(lists: Pairs<Value[]> = []) {
    super();
    this.#lists = new Dict(lists);
  }

  /** Called before every change, so that a subclass can refuse it. */
  protected beforeChange(): void {}

  /** Called with every value that is about to be stored. */
  protected accept(value: Value): Value {
    return value;
  }

  /** The last value for `key`, as `q[key]` in Python. Throws `MultiValueDictKeyError` when the key is missing. */
  require(key: string): Value {
    const list = this.#lists.get(key);
    if (list === null) throw new MultiValueDictKeyError(repr(key));
    // Only `setlist(key, [])` and its kin can leave a key with no value. Django then answers with an empty list.
    return (list.length > 0 ? list.at(-1) : []) as Value;
  }

  /** The last value for `key`, or `null` when there is none. */
  override get(key: string): Value | null;
  /** The last value for `key`, or `fallback` when there is none. A blank value is still a value. */
  override get<Fallback>(key: string, fallback: Fallback): Value | Fallback;
  override get(key: string, fallback: unknown = null): unknown {
    const value = this.has(key) ? this.require(key) : [];
    return Array.isArray(value) && value.length === 0 ? fallback : value;
  }

  /** Every value for `key`, in order, in a new array. A missing key gives `fallback`, or an empty array. */
  getlist(key: string, fallback: Value[] | null = null): Value[] {
    return this.#lists.get(key)?.slice() ?? fallback ?? [];
  }

  has(key: string): boolean {
    return this.#lists.has(key);
  }

  keys(): string[] {
    return this.#lists.keys();
  }

  /** Each key with all of its values. */
  lists(): [string, Value[]][] {
    return this.#lists.items();
  }

  /** A plain object with the last value of each key. */
  dict(): Record<string, Value> {
    return orderedObject(this.items());
  }

  /** Makes `value` the only value of `key`, as `q[key] = value` in Python. */
  set(key: string, value: Value): void {
    this.setlist(key, [value]);
  }

  /** Replaces all the values of `key`. */
  setlist(key: string, values: Iterable<Value>): void {
    this.beforeChange();
    this.#lists.set(
      key,
      [...values].map((value) => this.accept(value)),
    );
  }

  /** Adds one value after those that `key` already has. */
  appendlist(key: string, value: Value): void {
    this.setlistdefault(key).push(this.accept(value));
  }

  /** Sets `key` only when it is missing, and returns its last value. */
  setdefault(key: string, value: Value | null = null): Value {
    this.beforeChange();
    if (!this.has(key)) this.set(key, value as Value);
    return this.require(key);
  }

  /** Sets the values of `key` only when it is missing, and returns the stored array itself. */
  setlistdefault(key: string, values: Iterable<Value> | null = null): Value[] {
    this.beforeChange();
    if (!this.has(key)) this.setlist(key, values ?? []);
    return this.#lists.require(key);
  }

  /** Adds the given values to those already here. Unlike a dict's `update`, it replaces nothing. */
  update(source: Pairs<Value>): void {
    const lists: [string, Value[]][] =
      source instanceof MultiValueDict ? source.lists() : entriesOf(source).map(([key, value]) => [key, [value]]);
    for (const [key, values] of lists) this.setlistdefault(key).push(...values);
  }

  /** Drops a key with all its values, as `del q[key]` in Python. Throws a `KeyError` when it is missing. */
  remove(key: string): void {
    this.beforeChange();
    this.#lists.remove(key);
  }

  /** Drops a key and returns all its values. Without a fallback, a missing key throws a `KeyError`. */
  pop<Fallback = never>(key: string, ...fallback: [Fallback?]): Value[] | Fallback {
    this.beforeChange();
    return this.#lists.pop(key, ...fallback);
  }

  /** Drops the newest key and returns it with all its values. */
  popitem(): [string, Value[]] {
    this.beforeChange();
    return this.#lists.popitem();
  }

  /** Drops every key. */
  clear(): void {
    this.beforeChange();
    this.#lists.clear();
  }

  /** Another one with the same values, which can be changed on its own. */
  copy(): MultiValueDict<Value> {
    return new MultiValueDict(this.lists().map(([key, values]) => [key, [...values]] as const));
  }

  /** As JSON it has the last value of each key, as in Python. */
  toJSON(): Record<string, Value> {
    return this.dict();
  }

  override toString(): string {
    return `<${this.constructor.name}: ${this.#lists}>`;
  }

  override [py.peek](): string {
    return `<${this.constructor.name}: ${this.#lists[py.peek]()}>`;
  }

  override [py.getitem](key: unknown): Value {
    if (typeof key !== "string") throw new MultiValueDictKeyError(repr(key));
    return this.require(key);
  }

  [py.eq](other: unknown): boolean {
    return equals(this.#lists, other instanceof MultiValueDict ? other.#lists : other);
  }
}
