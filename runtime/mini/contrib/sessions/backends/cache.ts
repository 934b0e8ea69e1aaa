import { settings } from "../../../conf";
import { caches } from "../../../core/cache";
import { traceStore } from "../traced-store";
import { CreateError, type SaveOptions, SessionBase, type SessionData, UpdateError } from "./base";

export const KEY_PREFIX = "django.contrib.sessions.cache";

/** Keeps sessions in the cache alone. It is fast, and a session is lost when the cache drops it. */
export class SessionStore extends SessionBase {
  readonly #cache = caches.require(settings.SESSION_CACHE_ALIAS);

  /** The key of this session's entry in the cache. */
  get cacheKey(): string {
    return KEY_PREFIX + this.keyOrNew();
  }

  override load(): SessionData {
    const data = this.#cache.get<SessionData>(this.cacheKey);
    if (data === null) this._sessionKey = null;
    return data ?? {};
  }

  override exists(sessionKey: string | null): boolean {
    return Boolean(sessionKey) && this.#cache.has(KEY_PREFIX + sessionKey);
  }

  override save({ mustCreate = false }: SaveOptions = {}): void {
    if (this.sessionKey === null) {
      this.create();
      return;
    }
    const key = this.cacheKey;
    if (!mustCreate && !this.#cache.has(key)) throw new UpdateError();
    const data = this.dataToSave(mustCreate).toJSON();
    if (!mustCreate) this.#cache.set(key, data, this.getExpiryAge());
    else if (!this.#cache.add(key, data, this.getExpiryAge())) throw new CreateError();
  }

  override delete(sessionKey: string | null = null): void {
    const key = sessionKey ?? this.sessionKey;
    if (key !== null) this.#cache.delete(KEY_PREFIX + key);
  }

  /** Has nothing to do: the cache drops what has expired. */
  static override clearExpired(): void {}
}

traceStore(SessionStore);
