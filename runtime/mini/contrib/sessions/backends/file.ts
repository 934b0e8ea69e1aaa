import { settings } from "../../../conf";
import { ImproperlyConfigured } from "../../../core/exceptions";
import { appFolder, listProjectFiles } from "../../../lifecycle/project-files";
import { repr } from "../../../python/values";
import { InvalidSessionKey } from "../exceptions";
import { type SessionFile, sessionFiles } from "../session-files";
import { traceStore } from "../traced-store";
import { CreateError, type SaveOptions, SessionBase, type SessionData, UpdateError } from "./base";

const TEMPORARY_FOLDER = "/tmp";

function storageFolder(): string {
  const given = settings.SESSION_FILE_PATH || TEMPORARY_FOLDER;
  const folder = given.replace(/\/*$/, "/");
  const known = [TEMPORARY_FOLDER, settings.BASE_DIR, settings.MEDIA_ROOT].map((path) => `${path}/`);
  const paths = [...known, ...listProjectFiles().map((path) => appFolder() + path)];
  if (paths.some((path) => path.startsWith(folder))) return folder;
  throw new ImproperlyConfigured(
    `The session storage path ${repr(given)} doesn't exist. Please set your SESSION_FILE_PATH setting to an existing directory in which Django can store session data.`,
  );
}

const isValidKey = (key: string) => /^[a-z0-9]*$/.test(key);

/** Keeps each session in a file of its own. */
export class SessionStore extends SessionBase {
  readonly #prefix = storageFolder() + settings.SESSION_COOKIE_NAME;

  /** Every stored session's key and file. */
  static files(): [key: string, file: SessionFile][] {
    const prefix = storageFolder() + settings.SESSION_COOKIE_NAME;
    const own = [...sessionFiles.byPath].filter(([path]) => path.startsWith(prefix));
    return own.map(([path, file]) => [path.slice(prefix.length), file]);
  }

  #pathOf(key: string | null): string {
    // The key comes from a cookie, and must not lead out of the folder.
    if (key !== null && !isValidKey(key)) throw new InvalidSessionKey("Invalid characters in session key");
    return this.#prefix + (key ?? this.keyOrNew());
  }

  /** As in Django, a number given to `setExpiry` is not counted from the file's time, so only the cookie obeys it. */
  #hasExpired(data: SessionData, { modified }: SessionFile): boolean {
    const expiry = (data._session_expiry as string | number) || new Date(modified + this.getSessionCookieAge() * 1000);
    return this.getExpiryAge({ expiry }) <= 0;
  }

  override load(): SessionData {
    const file = sessionFiles.byPath.get(this.#prefix + this.keyOrNew());
    if (!file) this._sessionKey = null;
    if (!file?.text) return {};
    const data = this.decode(file.text);
    if (!this.#hasExpired(data, file)) return data;
    this.delete();
    this.create();
    return {};
  }

  override exists(sessionKey: string | null): boolean {
    return sessionFiles.byPath.has(this.#pathOf(sessionKey));
  }

  override save({ mustCreate = false }: SaveOptions = {}): void {
    if (this.sessionKey === null) {
      this.create();
      return;
    }
    const data = this.dataToSave(mustCreate);
    const path = this.#pathOf(this.sessionKey);
    if (sessionFiles.byPath.has(path) === mustCreate) throw mustCreate ? new CreateError() : new UpdateError();
    sessionFiles.changed = true;
    // The name is claimed first, so data that cannot be encoded leaves an empty file behind.
    if (mustCreate) sessionFiles.byPath.set(path, { text: "", modified: Date.now() });
    sessionFiles.byPath.set(path, { text: this.encode(data), modified: Date.now() });
  }

  override delete(sessionKey: string | null = null): void {
    const key = sessionKey ?? this.sessionKey;
    if (key !== null && sessionFiles.byPath.delete(this.#pathOf(key))) sessionFiles.changed = true;
  }

  static override clearExpired(): void {
    for (const [key] of SessionStore.files()) {
      // Loading deletes a file that has expired. It must not start a new session in its place.
      Object.assign(new SessionStore(key), { create() {} }).load();
    }
  }
}

traceStore(SessionStore);
