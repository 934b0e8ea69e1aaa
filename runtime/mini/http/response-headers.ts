import { toBase64 } from "../../protocol/bytes";
import { decode, encode } from "../python/codecs";
import { lstrip, splitlines } from "../python/strings";
import { quote } from "../python/urllib";
import { repr, str } from "../python/values";
import { CaseInsensitiveMapping, entriesOf, type Pairs } from "../utils/datastructures";
import { BadHeaderError } from "./exceptions";

function oneLine(value: unknown, charset: string): string {
  const text = value instanceof Uint8Array ? decode(value, charset) : str(value);
  if (/[\r\n]/.test(text)) throw new BadHeaderError(`Header values can't contain newlines (got ${repr(text)})`);
  return text;
}

/** Text as an RFC 2047 word, in whichever of its two encodings is shorter. */
function encodedWord(text: string): string {
  const bytes = encode(text);
  const base64 = toBase64(bytes);
  const quoted = quote(bytes, "!*+/ ")
    .replace(/[_.~]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll("%", "=")
    .replaceAll(" ", "_");
  return text && (base64.length < quoted.length ? `=?utf-8?b?${base64}?=` : `=?utf-8?q?${quoted}?=`);
}

/** Separators such as U+2028 pass the test for newlines, and fold the header as in e-mail. */
function encodedLines(text: string): string {
  const [first = "", ...rest] = splitlines(text);
  return [encodedWord(first), ...rest.map((line) => ` ${encodedWord(` ${lstrip(line)}`)}`)].filter(Boolean).join("\n");
}

/** The headers of a response. Case does not matter, and each name has one value. */
export class ResponseHeaders extends CaseInsensitiveMapping<string> {
  constructor(headers: Pairs<unknown> | null = null) {
    super();
    for (const [name, value] of entriesOf(headers ?? [])) this.set(name, value);
  }

  /** Sets a header, replacing any of that name. Throws `BadHeaderError` for a newline. */
  set(name: string, value: unknown): void {
    const key = oneLine(name, "ascii");
    try {
      encode(key, "ascii");
    } catch (error) {
      (error as Error).message += ", HTTP response headers must be in ascii format";
      throw error;
    }
    const text = oneLine(value, "latin-1");
    // A header is bytes, so anything beyond Latin-1 is written as in e-mail.
    this.store(key, /[\u0100-\uffff]/.test(text) ? encodedLines(text) : text);
  }

  /** Sets a header only when there is none of that name. */
  setdefault(name: string, value: unknown): void {
    if (!this.has(name)) this.set(name, value);
  }

  /** Drops a header. It is no error when there is none. */
  remove(name: string): void {
    this.discard(name);
  }

  /** Drops a header, and returns its name and value as a pair, or `fallback`. */
  pop<Fallback = null>(name: string, fallback: Fallback = null as Fallback): [string, string] | Fallback {
    const entry = this.items().find(([key]) => this.fold(key) === this.fold(name));
    this.discard(name);
    return entry ?? fallback;
  }
}
