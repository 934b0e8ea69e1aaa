import { Dict, MultiValueDict } from "../../utils/datastructures";
import { ValueError } from "../errors";
import { checkKeywords } from "../keywords";
import { compare, isFloat, isPlainObject, isText, repr, typeName } from "../values";

/** How JSON is written. */
export type DumpsOptions = {
  /** Spaces for each level, or the text to use for one. Without it, all is on one line. */
  indent?: number | string | null;
  /** What follows an item and what follows a key. `[",", ":"]` gives the shortest JSON. */
  separators?: readonly string[] | null;
  sortKeys?: boolean;
  /** By default, text beyond ASCII is written as `\u` escapes. */
  ensureAscii?: boolean;
  allowNan?: boolean;
  skipkeys?: boolean;
  checkCircular?: boolean;
  /** Turns a value that JSON lacks into one that it has. */
  default?: ((value: unknown) => unknown) | null;
};

const OPTIONS = ["indent", "separators", "sortKeys", "ensureAscii", "allowNan", "skipkeys", "checkCircular", "default"];

/** Whether Python would hold this in a `dict`. */
export function isDict(value: unknown): boolean {
  return isPlainObject(value) || value instanceof Map || value instanceof Dict || value instanceof MultiValueDict;
}

function itemsOf(dict: object): [unknown, unknown][] {
  if (dict instanceof Map) return [...dict];
  return dict instanceof Dict || dict instanceof MultiValueDict ? dict.items() : Object.entries(dict);
}

/** Writes JSON as Python does. Extend it and override `default` to write further kinds of value. */
export class JSONEncoder {
  readonly #options: DumpsOptions;
  readonly #open = new Set<unknown>();

  constructor(options: DumpsOptions = {}) {
    checkKeywords("JSONEncoder.__init__", options, OPTIONS);
    this.#options = options;
    if (options.default) this.default = options.default;
  }

  /** Gets each value that JSON lacks. Return one that it has, or pass the value to `super.default`, which throws. */
  default(value: unknown): unknown {
    throw new TypeError(`Object of type ${typeName(value)} is not JSON serializable`);
  }

  encode(value: unknown): string {
    this.#open.clear();
    return this.#write(value, 0);
  }

  #write(value: unknown, depth: number): string {
    if (isText(value)) return this.#quote(String(value));
    const scalar = this.#scalar(value);
    if (scalar !== null) return scalar;
    if (this.#open.has(value)) throw new ValueError("Circular reference detected");
    this.#open.add(value);
    const text = this.#compound(value, depth);
    this.#open.delete(value);
    return text;
  }

  #scalar(value: unknown): string | null {
    if (value === null || value === undefined) return "null";
    if (typeof value === "boolean" || typeof value === "bigint") return String(value);
    if (typeof value !== "number" && !isFloat(value)) return null;
    if (Number.isFinite(Number(value))) return repr(value);
    if (this.#options.allowNan ?? true) return String(value);
    throw new ValueError(`Out of range float values are not JSON compliant: ${repr(value)}`);
  }

  #quote(text: string): string {
    const quoted = JSON.stringify(text);
    if (!(this.#options.ensureAscii ?? true)) return quoted;
    return quoted.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  }

  #compound(value: unknown, depth: number): string {
    if (Array.isArray(value)) {
      const items = Array.from(value, (item) => this.#write(item, depth + 1));
      return `[${this.#join(items, depth)}]`;
    }
    if (!isDict(value)) return this.#write(this.default(value), depth);

    const { sortKeys, skipkeys, separators } = this.#options;
    const items = itemsOf(value as object);
    if (sortKeys) items.sort(([one], [other]) => compare(one, other));
    const members = items.flatMap(([key, item]) => {
      const name = isText(key) ? String(key) : this.#scalar(key);
      if (name !== null) return this.#quote(name) + (separators?.[1] ?? ": ") + this.#write(item, depth + 1);
      if (skipkeys) return [];
      throw new TypeError(`keys must be str, int, float, bool or None, not ${typeName(key)}`);
    });
    return `{${this.#join(members, depth)}}`;
  }

  #join(parts: string[], depth: number): string {
    const { indent = null, separators } = this.#options;
    if (indent === null || parts.length === 0) return parts.join(separators?.[0] ?? ", ");
    const unit = typeof indent === "string" ? indent : " ".repeat(Math.max(0, indent));
    const inner = `\n${unit.repeat(depth + 1)}`;
    return `${inner}${parts.join((separators?.[0] ?? ",") + inner)}\n${unit.repeat(depth)}`;
  }
}

/** Python's `json.dumps`. */
export function dumps(value: unknown, { cls, ...options }: DumpsOptions & { cls?: typeof JSONEncoder } = {}): string {
  return new (cls ?? JSONEncoder)(options).encode(value);
}
