import { settings } from "../../../conf";
import type { HttpRequest, HttpResponseBase } from "../../../http";
import { equals, int, py, truthy } from "../../../python/values";
import { INFO } from "../constants";
import { Message } from "../message";

export { Message };

/** `messages` is null when nothing was stored. `complete` is false when more did not fit, and are kept elsewhere. */
export type Retrieved = { messages: Message[] | null; complete: boolean };

/** The messages of one request: those that earlier requests left, then those added in this one. */
export abstract class BaseStorage {
  /** Whether the messages have been looped over. Set it back to `false` to keep them for the next page. */
  used = false;
  addedNew = false;
  #queued: Message[] = [];
  #loaded: Message[] | null = null;
  #level: number | null = null;

  constructor(readonly request: HttpRequest) {}

  abstract _get(): Retrieved;

  /** Returns the messages that did not fit. */
  abstract _store(messages: Message[], response: HttpResponseBase, options?: { removeOldest?: boolean }): Message[];

  get #earlier(): Message[] {
    this.#loaded ??= this._get().messages ?? [];
    return this.#loaded;
  }

  /** The lowest level that is kept. */
  get level(): number {
    return this.#level ?? (settings.MESSAGE_LEVEL as number | undefined) ?? INFO;
  }

  set level(level: number | null) {
    this.#level = level === null ? null : int(level);
  }

  /** How many messages wait. Asking does not mark them as shown. */
  get length(): number {
    return this.#earlier.length + this.#queued.length;
  }

  add(level: number, message: unknown, extraTags: string | null = ""): void {
    if (!truthy(message) || int(level) < this.level) return;
    this.addedNew = true;
    this.#queued.push(new Message(level, message, extraTags));
  }

  /** Stores the messages that have not been shown, and returns those that did not fit. */
  update(response: HttpResponseBase): Message[] {
    if (this.used) return this._store(this.#queued, response);
    return this.addedNew ? this._store([...this.#earlier, ...this.#queued], response) : [];
  }

  [Symbol.iterator](): Iterator<Message> {
    this.used = true;
    this.#earlier.push(...this.#queued.splice(0));
    return this.#earlier[Symbol.iterator]();
  }

  [py.len](): number {
    return this.length;
  }

  [py.contains](item: unknown): boolean {
    return [...this.#earlier, ...this.#queued].some((message) => equals(message, item));
  }

  [py.repr](): string {
    return `<${this.constructor.name}: request=${this.request}>`;
  }

  [py.peek](): string {
    return this[py.repr]();
  }
}
