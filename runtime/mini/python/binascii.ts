import { fromBase64, toBase64 } from "../../protocol/bytes";
import { ValueError } from "./errors";

/** Python's `binascii.Error`. */
export class Base64Error extends ValueError {
  override name = "Error";
}

/** Python's `base64.b64decode`: it skips foreign characters, but insists on padding. */
export function b64decode(text: string): Uint8Array {
  let digits = "";
  let padding = 0;
  for (const character of text.replace(/[^A-Za-z0-9+/=]/g, "")) {
    if (character !== "=") {
      digits += character;
      padding = 0;
    } else if (digits.length % 4 >= 2 && (digits.length % 4) + ++padding >= 4) return fromBase64(digits);
  }
  if (digits.length % 4 === 0) return fromBase64(digits);
  if (digits.length % 4 > 1) throw new Base64Error("Incorrect padding");
  throw new Base64Error(
    `Invalid base64-encoded string: number of data characters (${digits.length}) cannot be 1 more than a multiple of 4`,
  );
}

/** Base64 with `-` and `_`, and no padding. */
export function toUrlsafeBase64(bytes: Uint8Array): string {
  return toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function fromUrlsafeBase64(text: string): Uint8Array {
  return b64decode(`${text.replaceAll("-", "+").replaceAll("_", "/")}==`);
}
