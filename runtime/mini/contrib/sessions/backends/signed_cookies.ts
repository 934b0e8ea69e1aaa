import { dumps, loads } from "../../../core/signing";
import { Dict } from "../../../utils/datastructures";
import { traceStore } from "../traced-store";
import { type SaveOptions, SessionBase, type SessionData } from "./base";

const SALT = "django.contrib.sessions.backends.signed_cookies";

/** Keeps the data in the cookie itself: the key is the data, signed. The visitor can read it, and replay an old one. */
export class SessionStore extends SessionBase {
  override load(): SessionData {
    try {
      return loads(this.sessionKey ?? "", {
        salt: SALT,
        serializer: this.serializer,
        maxAge: this.getSessionCookieAge(),
      });
    } catch {
      this.create();
      return {};
    }
  }

  override create(): void {
    this.modified = true;
  }

  override save(_options: SaveOptions = {}): void {
    this._sessionKey = dumps(this._session, { salt: SALT, serializer: this.serializer, compress: true });
    this.modified = true;
  }

  /** Always false: the server keeps nothing. */
  override exists(_sessionKey: string | null = null): boolean {
    return false;
  }

  override delete(_sessionKey: string | null = null): void {
    this._sessionKey = null;
    this._sessionCache = new Dict();
    this.modified = true;
  }

  override cycleKey(): void {
    this.save();
  }

  /** Has nothing to do: the server keeps nothing. */
  static override clearExpired(): void {}
}

traceStore(SessionStore);
