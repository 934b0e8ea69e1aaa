import { type AsyncTwin, addAsyncTwins } from "../../python/async-twins";
import { equals, py } from "../../python/values";
import { Dict, Mapping, type Pairs } from "../../utils/datastructures";

/** A fallback's type, made general: `0` stands for any number, and `[]` for any list. */
type Like<Fallback> = Fallback extends string
  ? string
  : Fallback extends number
    ? number
    : Fallback extends boolean
      ? boolean
      : Fallback extends null | undefined
        ? unknown
        : Fallback extends never[]
          ? unknown[]
          : keyof Fallback extends never
            ? Record<string, unknown>
            : Fallback;

/** The half of a session that works like a dict, and notes whether it was read or changed. */
export abstract class SessionDict extends Mapping<unknown> {
  /** Whether this request has looked into the session. If so, the response gets `Vary: Cookie`. */
  accessed = false;
  /** Whether the session will be saved. Set it yourself after you change something inside a stored array or object. */
  modified = false;
  /** The data, once it has been loaded. */
  _sessionCache: Dict<unknown> | null = null;

  // For async views: the same methods, answering with a promise.
  declare aget: <Fallback = null>(key: string, fallback?: Fallback) => Promise<Like<Fallback>>;
  declare aset: AsyncTwin<this["set"]>;
  declare ahasKey: AsyncTwin<this["hasKey"]>;
  declare akeys: AsyncTwin<this["keys"]>;
  declare avalues: AsyncTwin<this["values"]>;
  declare aitems: AsyncTwin<this["items"]>;
  declare apop: AsyncTwin<this["pop"]>;
  declare asetdefault: AsyncTwin<this["setdefault"]>;
  declare aupdate: AsyncTwin<this["update"]>;
  declare asetTestCookie: AsyncTwin<this["setTestCookie"]>;
  declare atestCookieWorked: AsyncTwin<this["testCookieWorked"]>;

  protected abstract firstData(): Pairs<unknown>;

  /** The data. It is loaded at first use, so a view that leaves the session alone costs no query. */
  get _session(): Dict<unknown> {
    this.accessed = true;
    this._sessionCache ??= new Dict(this.firstData());
    return this._sessionCache;
  }

  /** The stored value, or `null`. Say what you stored to get its type: `session.get<string>("name")`. */
  override get<Value = unknown>(key: string): Value | null;
  /** The stored value, or `fallback`: `session.get("visits", 0)`. */
  override get<Fallback>(key: string, fallback: Fallback): Like<Fallback>;
  override get(key: string, fallback: unknown = null): unknown {
    return this._session.get(key, fallback);
  }

  /** The stored value, as `session[key]` in Python. Throws a `KeyError` when there is none. */
  require<Value = unknown>(key: string): Value {
    return this._session.require(key) as Value;
  }

  has(key: string): boolean {
    return this._session.has(key);
  }

  /** The same as `has`. */
  hasKey(key: string): boolean {
    return this.has(key);
  }

  keys(): string[] {
    return this._session.keys();
  }

  /** Stores a value, as `session[key] = value` in Python. It must be something that JSON can hold. */
  set(key: string, value: unknown): void {
    this._session.set(key, value);
    this.modified = true;
  }

  /** Drops a key, as `del session[key]` in Python. Throws a `KeyError` when there is none. */
  remove(key: string): void {
    this._session.remove(key);
    this.modified = true;
  }

  /** Drops a key and returns its value. Throws a `KeyError` when there is none. */
  pop<Value = unknown>(key: string): Value;
  /** Drops a key and returns its value, or `fallback` when there is none. */
  pop<Fallback>(key: string, fallback: Fallback): Like<Fallback>;
  pop(key: string, ...fallback: [unknown?]): unknown {
    this.modified ||= this.has(key);
    return this._session.pop(key, ...fallback);
  }

  /** Stores `value` only when the key is new, and returns what the key then holds. */
  setdefault<Value>(key: string, value: Value): Like<Value> {
    if (!this.has(key)) this.set(key, value);
    return this.require(key);
  }

  /** Stores each of the given pairs. */
  update(values: Pairs<unknown>): void {
    this._session.update(values);
    this.modified = true;
  }

  /** Drops all the data, but keeps the session and its key. To log someone out, use `flush`. */
  clear(): void {
    this._sessionCache = new Dict();
    this.accessed = true;
    this.modified = true;
  }

  /** The key of the mark that `setTestCookie` stores. */
  get TEST_COOKIE_NAME(): string {
    return "testcookie";
  }

  /** The value of that mark. */
  get TEST_COOKIE_VALUE(): string {
    return "worked";
  }

  /** Stores a mark, so that the next request can tell whether the browser keeps cookies. */
  setTestCookie(): void {
    this.set(this.TEST_COOKIE_NAME, this.TEST_COOKIE_VALUE);
  }

  /** Whether the mark of `setTestCookie` came back. */
  testCookieWorked(): boolean {
    return equals(this.get(this.TEST_COOKIE_NAME), this.TEST_COOKIE_VALUE);
  }

  /** Drops the mark of `setTestCookie`. */
  deleteTestCookie(): void {
    this.remove(this.TEST_COOKIE_NAME);
  }

  /** The same for async views, except that, as in Django, it leaves `modified` alone. */
  async adeleteTestCookie(): Promise<void> {
    this._session.remove(this.TEST_COOKIE_NAME);
  }

  override toString(): string {
    return `<${this.constructor.name} object>`;
  }

  /** Django's session has no length, so it counts as true even when it is empty. */
  [py.bool](): boolean {
    return true;
  }
}

addAsyncTwins(
  SessionDict.prototype,
  "get set hasKey keys values items pop setdefault update setTestCookie testCookieWorked",
);
