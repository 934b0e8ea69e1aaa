import { KeyError } from "../../python/errors";
import { repr } from "../../python/values";
import { entriesOf, Mapping, type Pairs } from "./dict";

/** A dict in which `Accept` and `accept` are one key. It remembers how each key was spelled. */
export class CaseInsensitiveMapping<Value> extends Mapping<Value> {
  readonly #entries = new Map<string, readonly [string, Value]>();

  constructor(source: Pairs<Value> = []) {
    super();
    for (const entry of entriesOf(source)) this.#entries.set(entry[0].toLowerCase(), entry);
  }

  /** The spelling under which a key is looked up. */
  protected fold(key: string): string {
    return key.toLowerCase();
  }

  protected store(key: string, value: Value): void {
    this.#entries.set(key.toLowerCase(), [key, value]);
  }

  protected discard(key: string): void {
    this.#entries.delete(key.toLowerCase());
  }

  require(key: string): Value {
    const entry = this.#entries.get(this.fold(key));
    if (!entry) throw new KeyError(repr(this.fold(key)));
    return entry[1];
  }

  has(key: string): boolean {
    return this.#entries.has(this.fold(key));
  }

  keys(): string[] {
    return Array.from(this.#entries.values(), ([key]) => key);
  }
}
