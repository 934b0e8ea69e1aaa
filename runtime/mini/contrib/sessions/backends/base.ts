import { settings } from "../../../conf";
import { BadSignature, dumps, JSONSerializer, loads, type Serializer } from "../../../core/signing";
import { getLogger } from "../../../lifecycle/logger";
import { type AsyncTwin, addAsyncTwins } from "../../../python/async-twins";
import { Exception, NotImplementedError, ValueError } from "../../../python/errors";
import { checkOptions } from "../../../python/options";
import { type Duration, isTimedelta } from "../../../python/seconds";
import { equals, isNone, isoformat, repr, typeName } from "../../../python/values";
import { getRandomString } from "../../../utils/crypto";
import { Dict, type Pairs } from "../../../utils/datastructures";
import { importString } from "../../../utils/module_loading";
import { SessionDict } from "../session-dict";

/** A new session's key is already taken. */
export class CreateError extends Exception {}

/** The session to be saved is no longer stored. */
export class UpdateError extends Exception {}

export const VALID_KEY_CHARS = "abcdefghijklmnopqrstuvwxyz0123456789";

export type SessionData = Record<string, unknown>;
export type SaveOptions = { mustCreate?: boolean };

/** By default, `modification` is now and `expiry` is what `setExpiry` stored. */
type ExpiryOptions = { modification?: Date; expiry?: Date | number | string | null };

const EXPIRY_KEY = "_session_expiry";
const MIN_KEY_LENGTH = 8;

function parseMoment(text: string): Date {
  const moment = new Date(/^\d{4}-\d\d-\d\d/.test(text) ? text : Number.NaN);
  if (Number.isNaN(moment.getTime())) throw new ValueError(`Invalid isoformat string: ${repr(text)}`);
  if (!/[T ].*(Z|[+-]\d\d:?\d\d)$/.test(text))
    throw new TypeError("can't subtract offset-naive and offset-aware datetimes");
  return moment;
}

/** One visitor's data, kept between requests. It works like a dict, and the browser holds only its key. */
export class SessionBase extends SessionDict {
  readonly serializer: Serializer;
  #key: string | null = null;

  // For async views: the same methods, answering with a promise.
  declare agetExpiryAge: AsyncTwin<this["getExpiryAge"]>;
  declare agetExpiryDate: AsyncTwin<this["getExpiryDate"]>;
  declare asetExpiry: AsyncTwin<this["setExpiry"]>;
  declare agetExpireAtBrowserClose: AsyncTwin<this["getExpireAtBrowserClose"]>;
  declare aflush: AsyncTwin<this["flush"]>;
  declare acycleKey: AsyncTwin<this["cycleKey"]>;
  declare acreate: AsyncTwin<this["create"]>;
  declare aexists: AsyncTwin<this["exists"]>;
  declare asave: AsyncTwin<this["save"]>;
  declare adelete: AsyncTwin<this["delete"]>;
  declare aload: AsyncTwin<this["load"]>;
  declare aclearExpired: AsyncTwin<this["clearExpired"]>;

  constructor(sessionKey: string | null | { sessionKey?: string | null } = null) {
    super();
    this._sessionKey = typeof sessionKey === "object" ? (sessionKey?.sessionKey ?? null) : sessionKey;
    const path = settings.SESSION_SERIALIZER;
    this.serializer =
      path === "django.contrib.sessions.serializers.JSONSerializer" ? JSONSerializer : importString(path);
  }

  /** What the session cookie holds. It is `null` until the session is first saved. */
  get sessionKey(): string | null {
    return this.#key;
  }

  get _sessionKey(): string | null {
    return this.#key;
  }

  set _sessionKey(key: string | null) {
    this.#key = key && [...key].length >= MIN_KEY_LENGTH ? key : null;
  }

  protected firstData(): Pairs<unknown> {
    return this.#key === null ? [] : this.load();
  }

  /** The data to write. A session that is being created has nothing to load. */
  protected dataToSave(mustCreate: boolean): Dict<unknown> {
    if (mustCreate) this._sessionCache ??= new Dict();
    return this._session;
  }

  /** Whether it has neither a key nor any data. It loads nothing to find out. */
  isEmpty(): boolean {
    return this.#key === null && !this._sessionCache?.size;
  }

  get keySalt(): string {
    return `django.contrib.sessions.${this.constructor.name}`;
  }

  /** Data as it is stored: JSON, compressed and signed, but not encrypted. */
  encode(data: SessionData | Dict<unknown>): string {
    return dumps(data, { salt: this.keySalt, serializer: this.serializer, compress: true });
  }

  /** The data that `encode` wrote. Text that has been tampered with gives an empty object. */
  decode(stored: string): SessionData {
    try {
      return loads(stored, { salt: this.keySalt, serializer: this.serializer });
    } catch (error) {
      if (error instanceof BadSignature)
        getLogger("django.security.SuspiciousSession").warning("Session data corrupted");
      return {};
    }
  }

  /** The `SESSION_COOKIE_AGE` setting, in seconds. */
  getSessionCookieAge(): number {
    return settings.SESSION_COOKIE_AGE;
  }

  /** A moment, or a number of seconds after the last change. */
  #expiry(options: ExpiryOptions): Date | number {
    checkOptions("SessionBase.get_expiry_age", options, ["modification", "expiry"]);
    const expiry = "expiry" in options ? options.expiry : this.get<string | number>(EXPIRY_KEY);
    if (!expiry) return this.getSessionCookieAge();
    return typeof expiry === "string" ? parseMoment(expiry) : expiry;
  }

  /** The seconds until the session ends. For one that ends with the browser, it is `SESSION_COOKIE_AGE`. */
  getExpiryAge(options: ExpiryOptions = {}): number {
    const expiry = this.#expiry(options);
    if (!(expiry instanceof Date)) return expiry;
    return Math.floor((expiry.getTime() - (options.modification?.getTime() ?? Date.now())) / 1000);
  }

  /** When the session ends, if it is saved now. */
  getExpiryDate(options: ExpiryOptions = {}): Date {
    const expiry = this.#expiry(options);
    if (expiry instanceof Date) return expiry;
    if (typeof expiry === "object")
      throw new TypeError(`unsupported type for timedelta seconds component: ${typeName(expiry)}`);
    return new Date((options.modification?.getTime() ?? Date.now()) + expiry * 1000);
  }

  /**
   * When this session ends. A number is seconds after its last change; `0` is when the browser closes. A `Date` or a
   * `timedelta` is a fixed moment. `null` returns to the site's settings.
   */
  setExpiry(value: Duration | Date | null): void {
    if (isNone(value)) {
      this.pop(EXPIRY_KEY, null);
      return;
    }
    const expiry = isTimedelta(value) ? new Date(Date.now() + value.totalSeconds() * 1000) : value;
    this.set(EXPIRY_KEY, expiry instanceof Date ? isoformat(expiry) : expiry);
  }

  /** Whether the session cookie has no expiry, so that the browser drops it when it closes. */
  getExpireAtBrowserClose(): boolean {
    const expiry = this.get(EXPIRY_KEY);
    return expiry === null ? settings.SESSION_EXPIRE_AT_BROWSER_CLOSE : equals(expiry, 0);
  }

  /** Deletes the session, its data and its cookie. Call it at logout. */
  flush(): void {
    this.clear();
    this.delete();
    this._sessionKey = null;
  }

  /** Moves the data to a new key, so that whoever knew the old one is shut out. Call it at login. */
  cycleKey(): void {
    const data = this._session;
    const oldKey = this.#key;
    this.create();
    this._sessionCache = data;
    if (oldKey) this.delete(oldKey);
  }

  protected newKey(): string {
    let key: string;
    do key = getRandomString(32, VALID_KEY_CHARS);
    while (this.exists(key));
    return key;
  }

  protected keyOrNew(): string {
    this.#key ??= this.newKey();
    return this.#key;
  }

  /** Stores the session under a new key. */
  create(): void {
    this._sessionKey = this.newKey();
    this.save({ mustCreate: true });
    this.modified = true;
  }

  /** Whether a session is stored under that key, even one that has expired. */
  exists(_sessionKey: string | null): boolean {
    throw new NotImplementedError("subclasses of SessionBase must provide an exists() method");
  }

  /** Writes the session now. The middleware does so for you when it was modified. */
  save(_options: SaveOptions = {}): void {
    throw new NotImplementedError("subclasses of SessionBase must provide a save() method");
  }

  /** Deletes the stored session of that key; by default, this one. To drop one value, use `remove`. */
  delete(_sessionKey: string | null = null): void {
    throw new NotImplementedError("subclasses of SessionBase must provide a delete() method");
  }

  /** Reads the stored data. A key that is unknown or has expired is forgotten, and gives an empty object. */
  load(): SessionData {
    throw new NotImplementedError("subclasses of SessionBase must provide a load() method");
  }

  /** Deletes all the stored sessions that have expired. Nothing does so by itself. */
  static clearExpired(): void {
    throw new NotImplementedError("This backend does not support clear_expired().");
  }

  /** Deletes all the stored sessions that have expired. Nothing does so by itself. */
  clearExpired(): void {
    (this.constructor as typeof SessionBase).clearExpired();
  }
}

addAsyncTwins(
  SessionBase.prototype,
  "getExpiryAge getExpiryDate setExpiry getExpireAtBrowserClose flush cycleKey create exists save delete load clearExpired",
);
addAsyncTwins(SessionBase, "clearExpired");
