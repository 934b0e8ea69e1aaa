import type { CacheSetting } from "../../../conf/default-settings";
import { lackMembers } from "../../../python/absent-names";
import { addAsyncTwins } from "../../../python/async-twins";
import { ValueError } from "../../../python/errors";
import { checkOptions } from "../../../python/options";
import { orderedObject } from "../../../python/ordered-object";
import { py, str, typeName } from "../../../python/values";
import { entriesOf, type Pairs } from "../../../utils/datastructures";
import { importString } from "../../../utils/module_loading";
import { type Entry, entriesAt, memory } from "../memory";
import { restore, takeSnapshot } from "../snapshot";

type Versioned = { version?: number | null };

/** Seconds to keep an entry, alone or as `{ timeout }`. `null` means for ever; by default it is five minutes. */
export type Lifetime = number | null | ({ timeout?: number | null } & Versioned);

type KeyFunction = (key: string, prefix: string, version: number) => string;

const MISSING = Symbol("missing");

/** A cache in the server's own memory. It holds copies, so changing a value afterwards does not change the entry. */
export class LocMemCache {
  readonly defaultTimeout: number | null;
  readonly keyPrefix: string;
  readonly version: number;
  readonly #entries: Map<string, Entry>;
  readonly #keyFunction: KeyFunction;
  readonly #limits: { MAX_ENTRIES: number; CULL_FREQUENCY: number };

  constructor(location: string, params: Partial<CacheSetting> = {}) {
    const { TIMEOUT = 300, KEY_PREFIX = "", VERSION = 1, KEY_FUNCTION, OPTIONS } = params;
    this.defaultTimeout = TIMEOUT === null ? null : Math.trunc(TIMEOUT);
    this.keyPrefix = str(KEY_PREFIX);
    this.version = Number(VERSION);
    this.#entries = entriesAt(location);
    this.#limits = { MAX_ENTRIES: 300, CULL_FREQUENCY: 3, ...(OPTIONS as object) };
    const custom = typeof KEY_FUNCTION === "string" ? importString(KEY_FUNCTION) : KEY_FUNCTION;
    this.#keyFunction = (custom as KeyFunction) ?? ((key, prefix, version) => `${prefix}:${version}:${str(key)}`);
  }

  /** The key as it is stored, with prefix and version. */
  makeKey(key: string, options: Versioned = {}): string {
    checkOptions("LocMemCache.make_key", options, ["version"]);
    return this.#keyFunction(key, this.keyPrefix, options.version ?? this.version);
  }

  #terms(lifetime: Lifetime): { expires: number | null; versioned: Versioned } {
    const options = typeof lifetime === "object" && lifetime !== null ? lifetime : { timeout: lifetime };
    checkOptions("LocMemCache.set", options, ["timeout", "version"]);
    const { timeout = this.defaultTimeout, ...versioned } = options;
    if (timeout !== null && typeof timeout !== "number") {
      throw new TypeError(`unsupported operand type(s) for +: 'float' and '${typeName(timeout)}'`);
    }
    return { expires: timeout === null ? null : Date.now() + (timeout || -1) * 1000, versioned };
  }

  #live(storedKey: string): Entry | null {
    const entry = this.#entries.get(storedKey);
    return entry && (entry.expires === null || entry.expires > Date.now()) ? entry : null;
  }

  #drop(storedKey: string): boolean {
    const dropped = this.#entries.delete(storedKey);
    memory.changed ||= dropped;
    return dropped;
  }

  #keepAsNewest(storedKey: string, entry: Entry): void {
    this.#entries.delete(storedKey);
    this.#entries.set(storedKey, entry);
  }

  /** The stored value, or `null` when there is none or it has expired. */
  get<Value = unknown>(key: string): Value | null;
  /** The stored value, or `fallback` when there is none or it has expired. */
  get<Value>(key: string, fallback: Value, options?: Versioned): Value;
  get(key: string, fallback: unknown = null, options: Versioned = {}): unknown {
    if (!this.hasKey(key, options)) return fallback;
    const storedKey = this.makeKey(key, options);
    const entry = this.#entries.get(storedKey) as Entry;
    this.#keepAsNewest(storedKey, entry);
    return restore(entry.value);
  }

  /** Stores a value: `cache.set("menu", items, 60)` keeps it for a minute. */
  set(key: string, value: unknown, lifetime: Lifetime = {}): void {
    const { expires, versioned } = this.#terms(lifetime);
    const { MAX_ENTRIES, CULL_FREQUENCY } = this.#limits;
    if (this.#entries.size >= MAX_ENTRIES) {
      const count = Math.floor(this.#entries.size / (CULL_FREQUENCY || 1));
      for (const oldest of [...this.#entries.keys()].slice(0, count)) this.#drop(oldest);
    }
    this.#keepAsNewest(this.makeKey(key, versioned), { value: takeSnapshot(value), expires });
    memory.changed = true;
  }

  /** As `set`, but only when the key is not there. Returns whether it stored the value. */
  add(key: string, value: unknown, lifetime: Lifetime = {}): boolean {
    if (this.#live(this.makeKey(key, this.#terms(lifetime).versioned))) return false;
    this.set(key, value, lifetime);
    return true;
  }

  /** The stored value. When there is none, it first stores `initial`, or what that function returns. */
  getOrSet<Value>(key: string, initial: Value | (() => Value), lifetime: Lifetime = {}): Value {
    const { versioned } = this.#terms(lifetime);
    const found = this.get<Value | typeof MISSING>(key, MISSING, versioned);
    if (found !== MISSING) return found;
    const value = typeof initial === "function" ? (initial as () => Value)() : initial;
    this.add(key, value, lifetime);
    return this.get(key, value, versioned);
  }

  /** Gives an entry a new lifetime. Returns whether there was one. */
  touch(key: string, lifetime: Lifetime = {}): boolean {
    const { expires, versioned } = this.#terms(lifetime);
    const entry = this.#live(this.makeKey(key, versioned));
    if (!entry) return false;
    entry.expires = expires;
    memory.changed = true;
    return true;
  }

  /** Whether there is an entry that has not expired. */
  hasKey(key: string, options: Versioned = {}): boolean {
    const storedKey = this.makeKey(key, options);
    if (this.#live(storedKey)) return true;
    this.#drop(storedKey);
    return false;
  }

  /** As `key in cache` in Python. */
  has(key: string): boolean {
    return this.hasKey(key);
  }

  /** Adds to a stored number and returns the sum. Throws a `ValueError` when the key is not there. */
  incr(key: string, delta: number | ({ delta?: number } & Versioned) = 1): number {
    const { delta: step = 1, ...versioned } = typeof delta === "number" ? { delta } : delta;
    const storedKey = this.makeKey(key, versioned);
    const value = this.get<unknown>(key, MISSING, versioned);
    if (value === MISSING) throw new ValueError(`Key '${storedKey}' not found`);
    const type = typeName(value);
    if (type === "str" || type === "list")
      throw new TypeError(`can only concatenate ${type} (not "${typeName(step)}") to ${type}`);
    if (typeof value !== "number" && typeof value !== "boolean") {
      throw new TypeError(`unsupported operand type(s) for +: '${type}' and '${typeName(step)}'`);
    }
    (this.#entries.get(storedKey) as Entry).value = takeSnapshot(Number(value) + step);
    memory.changed = true;
    return Number(value) + step;
  }

  /** As `incr`, but it subtracts. */
  decr(key: string, delta: number | ({ delta?: number } & Versioned) = 1): number {
    return this.incr(key, typeof delta === "number" ? -delta : { ...delta, delta: -(delta.delta ?? 1) });
  }

  /** Drops an entry. Returns whether there was one. */
  delete(key: string, options: Versioned = {}): boolean {
    return this.#drop(this.makeKey(key, options));
  }

  /** An object with those of the keys that are there. */
  getMany(keys: Iterable<string>, options: Versioned = {}): Record<string, unknown> {
    return orderedObject(
      [...keys].filter((key) => this.hasKey(key, options)).map((key) => [key, this.get(key, null, options)]),
    );
  }

  /** Stores several values. Returns the keys that failed, and here none can. */
  setMany(values: Pairs<unknown>, lifetime: Lifetime = {}): string[] {
    for (const [key, value] of entriesOf(values)) this.set(key, value, lifetime);
    return [];
  }

  /** Drops several entries. */
  deleteMany(keys: Iterable<string>, options: Versioned = {}): void {
    for (const key of keys) this.delete(key, options);
  }

  /** Drops every entry, cached sessions too. */
  clear(): void {
    for (const storedKey of [...this.#entries.keys()]) this.#drop(storedKey);
  }

  /** Moves an entry to a later version, and returns that version. */
  incrVersion(key: string, { delta = 1, version = this.version } = {}): number {
    if (!this.hasKey(key, { version })) throw new ValueError(`Key '${key}' not found`);
    this.set(key, this.get(key, null, { version }), { version: version + delta });
    this.delete(key, { version });
    return version + delta;
  }

  /** Moves an entry to an earlier version, and returns that version. */
  decrVersion(key: string, { delta = 1, version = this.version } = {}): number {
    return this.incrVersion(key, { delta: -delta, version });
  }

  /** Does nothing, since there is no connection. */
  close(): void {}

  [py.contains](key: unknown): boolean {
    return this.hasKey(str(key));
  }
}

addAsyncTwins(
  LocMemCache.prototype,
  "get set add getOrSet touch hasKey incr decr delete getMany setMany deleteMany clear incrVersion decrVersion close",
);

lackMembers(LocMemCache, "getBackendTimeout keyFunc makeAndValidateKey pickleProtocol validateKey");
