import { decode } from "../codecs";
import { ValueError } from "../errors";
import { orderedObject } from "../ordered-object";
import { typeName } from "../values";

/** What JSON can hold. */
export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** The text is not JSON. The message says where it goes wrong. */
export class JSONDecodeError extends ValueError {
  readonly pos: number;
  readonly lineno: number;
  readonly colno: number;

  constructor(
    readonly msg: string,
    readonly doc: string,
    offset: number,
  ) {
    const before = [...doc.slice(0, offset)];
    const line = before.filter((character) => character === "\n").length + 1;
    const column = before.length - before.lastIndexOf("\n");
    super(`${msg}: line ${line} column ${column} (char ${before.length})`);
    this.pos = before.length;
    this.lineno = line;
    this.colno = column;
  }
}

const CONSTANTS: Record<string, unknown> = { null: null, true: true, false: false };

class Reader {
  private position = 0;

  constructor(private readonly text: string) {}

  document(): unknown {
    if (this.text.startsWith("\ufeff")) this.fail("Unexpected UTF-8 BOM (decode using utf-8-sig)");
    const value = this.value();
    this.skipSpace();
    if (this.position < this.text.length) this.fail("Extra data");
    return value;
  }

  private fail(message: string, position = this.position): never {
    throw new JSONDecodeError(message, this.text, position);
  }

  private take(sticky: RegExp): string | null {
    sticky.lastIndex = this.position;
    const text = sticky.exec(this.text)?.[0] ?? null;
    this.position += text?.length ?? 0;
    return text;
  }

  private skipSpace(): void {
    this.take(/[ \t\n\r]*/y);
  }

  private next(character: string): boolean {
    this.skipSpace();
    const found = this.text[this.position] === character;
    if (found) this.position++;
    return found;
  }

  private value(): unknown {
    if (this.next('"')) return this.string();
    if (this.next("[")) return this.sequence("]", "array", () => this.value());
    if (this.next("{")) return orderedObject(this.sequence("}", "object", () => this.member()));
    const constant = this.take(/null|true|false/y);
    if (constant) return CONSTANTS[constant];
    const number = this.take(/NaN|-?(?:Infinity|(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)/y);
    if (number === null) this.fail("Expecting value");
    if (!/^-?\d+$/.test(number)) return Number(number);
    return Number.isSafeInteger(Number(number)) ? Number(number) + 0 : BigInt(number);
  }

  private member(): [string, unknown] {
    if (!this.next('"')) this.fail("Expecting property name enclosed in double quotes");
    const key = this.string();
    if (!this.next(":")) this.fail("Expecting ':' delimiter");
    return [key, this.value()];
  }

  private sequence<Item>(closer: string, kind: string, read: () => Item): Item[] {
    if (this.next(closer)) return [];
    const items = [read()];
    while (!this.next(closer)) {
      if (!this.next(",")) this.fail("Expecting ',' delimiter");
      const comma = this.position - 1;
      if (this.next(closer)) this.fail(`Illegal trailing comma before end of ${kind}`, comma);
      items.push(read());
    }
    return items;
  }

  private string(): string {
    const start = this.position - 1;
    while (this.take(/[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4}(?!$)/y) !== null);
    const stop = this.text.slice(this.position, this.position + 2);
    if (stop.startsWith('"')) return JSON.parse(this.text.slice(start, ++this.position));
    if (stop === "" || stop === "\\") this.fail("Unterminated string starting at", start);
    if (stop === "\\u") this.fail("Invalid \\uXXXX escape", this.position + 1);
    return this.fail(stop.startsWith("\\") ? "Invalid \\escape" : "Invalid control character at");
  }
}

function charsetOf([first, second]: Uint8Array, length: number): string {
  if ((first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff)) return "utf-16";
  if (length !== 2 && length < 4) return "utf-8-sig";
  return first === 0 ? "utf-16-be" : second === 0 ? "utf-16-le" : "utf-8-sig";
}

/**
 * Python's `json.loads`: reads text or bytes, such as `request.body`, and throws `JSONDecodeError` for anything that
 * is not JSON. A whole number too large for a `number` comes back as a `bigint`.
 */
export function loads<Value = JsonValue>(source: string | Uint8Array): Value {
  if (source instanceof Uint8Array) return loads(decode(source, charsetOf(source, source.length)));
  if (typeof source !== "string") {
    throw new TypeError(`the JSON object must be str, bytes or bytearray, not ${typeName(source)}`);
  }
  return new Reader(source).document() as Value;
}
