import { decodeLatin1, encodeLatin1 } from "../../protocol/bytes";
import { type CodecErrors, decode, encode } from "./codecs";
import { isText } from "./types";

export { type SplitResult, urljoin, urlsplit, urlunsplit } from "./urlsplit";

/** Percent-encodes every byte but letters, digits, `_.-~` and the characters of `safe`. */
export function quote(value: string | Uint8Array, safe = "/"): string {
  const bytes = isText(value) ? encode(String(value)) : value;
  return decodeLatin1(bytes).replace(/[^\w.~-]/g, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x80 && safe.includes(character) ? character : `%${code.toString(16).toUpperCase().padStart(2, "0")}`;
  });
}

/** As `quote`, for a query string: a space becomes `+`, and `/` is encoded too. */
export function quotePlus(value: string | Uint8Array, safe = ""): string {
  return quote(value, `${safe} `).replaceAll(" ", "+");
}

/** The bytes that percent-encoded text spells. A `%` without two hex digits stays as it is. */
export function unquoteToBytes(value: string | Uint8Array): Uint8Array {
  const text = decodeLatin1(typeof value === "string" ? encode(value) : value);
  return encodeLatin1(text.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number(`0x${hex}`))));
}

/** Undoes percent-encoding. Unlike `decodeURIComponent` it never throws: bytes that are not text become U+FFFD. */
export function unquote(text: string, encoding = "utf-8", errors: CodecErrors = "replace"): string {
  if (!text.includes("%")) return text;
  return text.replace(/\p{ASCII}+/gu, (run) => decode(unquoteToBytes(run), encoding, errors));
}

/** As `unquote`, and `+` becomes a space. */
export function unquotePlus(text: string, encoding = "utf-8", errors: CodecErrors = "replace"): string {
  return unquote(text.replaceAll("+", " "), encoding, errors);
}

/** The name and value of each field of a query string, in order. */
export function parseQsl(query: string, { keepBlankValues = false, encoding = "utf-8" } = {}): [string, string][] {
  const pairs: [string, string][] = [];
  for (const field of query.split("&")) {
    const [name = "", ...rest] = field.split("=");
    const value = rest.join("=");
    if (field && (value || keepBlankValues)) pairs.push([unquotePlus(name, encoding), unquotePlus(value, encoding)]);
  }
  return pairs;
}
