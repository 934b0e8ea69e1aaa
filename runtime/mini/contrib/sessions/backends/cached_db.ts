import { settings } from "../../../conf";
import { caches } from "../../../core/cache";
import { traceStore } from "../traced-store";
import type { SaveOptions, SessionData } from "./base";
import { SessionStore as DatabaseStore } from "./db";

export const KEY_PREFIX = "django.contrib.sessions.cached_db";

/** Writes each session to both the database and the cache, and reads the database only when the cache has lost it. */
export class SessionStore extends DatabaseStore {
  readonly #cache = caches.require(settings.SESSION_CACHE_ALIAS);

  /** The key of this session's entry in the cache. */
  get cacheKey(): string {
    return KEY_PREFIX + this.keyOrNew();
  }

  override load(): SessionData {
    const cached = this.#cache.get<SessionData>(this.cacheKey);
    if (cached !== null) return cached;
    const row = this.liveRow();
    if (!row) return {};
    const data = this.decode(row.data);
    this.#cache.set(this.cacheKey, data, this.getExpiryAge({ expiry: row.expires }));
    return data;
  }

  override exists(sessionKey: string | null): boolean {
    return (Boolean(sessionKey) && this.#cache.has(KEY_PREFIX + sessionKey)) || super.exists(sessionKey);
  }

  override save(options: SaveOptions = {}): void {
    super.save(options);
    this.#cache.set(this.cacheKey, this._session.toJSON(), this.getExpiryAge());
  }

  override delete(sessionKey: string | null = null): void {
    super.delete(sessionKey);
    const key = sessionKey ?? this.sessionKey;
    if (key !== null) this.#cache.delete(KEY_PREFIX + key);
  }
}

traceStore(SessionStore);
