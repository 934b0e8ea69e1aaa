import type { HttpResponseBase } from "../../../http";
import type { Message } from "../message";
import { BaseStorage, type Retrieved } from "./base";
import { CookieStorage } from "./cookie";
import { SessionStorage } from "./session";

/** Keeps messages in a cookie, and in the session only those that do not fit. This is the default. */
export class FallbackStorage extends BaseStorage {
  readonly storages: BaseStorage[] = [new CookieStorage(this.request), new SessionStorage(this.request)];
  /** Those that held messages, and so must be emptied. */
  readonly #holders = new Set<BaseStorage>();

  _get(): Retrieved {
    const all: Message[] = [];
    for (const storage of this.storages) {
      const { messages, complete } = storage._get();
      if (messages?.length) this.#holders.add(storage);
      all.push(...(messages ?? []));
      if (complete) break;
    }
    return { messages: all, complete: true };
  }

  _store(messages: Message[], response: HttpResponseBase): Message[] {
    return this.storages.reduce((left, storage) => {
      const mustWrite = left.length > 0 || this.#holders.delete(storage);
      return mustWrite ? storage._store(left, response, { removeOldest: false }) : left;
    }, messages);
  }
}
