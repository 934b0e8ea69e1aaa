import { settings } from "../../conf";
import { equals, int, isText, py, repr, str } from "../../python/values";
import { isSafe, markSafe } from "../../utils/safestring";
import { DEFAULT_TAGS } from "./constants";

const MARK = "__json_message";

/** A note for the visitor, shown once. In a template, `{{ message }}` prints its text. */
export class Message {
  readonly level: number;

  constructor(
    level: number,
    public message: unknown,
    public extraTags: string | null = null,
  ) {
    this.level = int(level);
  }

  /** The name of its level, such as `"success"`. */
  get levelTag(): string {
    return { ...DEFAULT_TAGS, ...(settings.MESSAGE_TAGS as object) }[this.level] ?? "";
  }

  /** Its extra tags and its level's tag, ready for a `class` attribute. */
  get tags(): string {
    return [this.extraTags, this.levelTag].filter(Boolean).join(" ");
  }

  toString(): string {
    return str(this.message);
  }

  /** Safe text stays safe, so a template does not escape it. */
  [py.str](): unknown {
    return isText(this.message) ? this.message : str(this.message);
  }

  [py.repr](): string {
    const tags = this.extraTags ? `, extra_tags=${repr(this.extraTags)}` : "";
    return `Message(level=${this.level}, message=${repr(this.message)}${tags})`;
  }

  [py.eq](other: unknown): boolean {
    return other instanceof Message && other.level === this.level && equals(other.message, this.message);
  }
}

/** A message as the JSON that Django stores. */
export function packMessage({ message, level, extraTags }: Message): unknown[] {
  return [MARK, isSafe(message) ? 1 : 0, level, str(message), ...(extraTags === null ? [] : [str(extraTags)])];
}

export function unpackMessages(items: unknown[]): Message[] {
  return items
    .filter((item) => Array.isArray(item) && item[0] === MARK)
    .map((item) => {
      const [, safe, level, text, extraTags] = item as [string, number, number, string, string?];
      return new Message(level, safe ? markSafe(text) : text, extraTags);
    });
}
