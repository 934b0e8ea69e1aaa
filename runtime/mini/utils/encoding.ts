import { decodeLatin1, decodeUtf8, encodeLatin1 } from "../../protocol/bytes";
import { type CodecErrors, decode, encode, utf8Faults } from "../python/codecs";
import { UnicodeDecodeError } from "../python/errors";
import { quote } from "../python/urllib";
import { repr, str, typeName } from "../python/values";
import { LazyString } from "./functional";

/** `forceStr` was given bytes that are not text. */
export class DjangoUnicodeDecodeError extends UnicodeDecodeError {}

type CodecOptions = { encoding?: string; errors?: CodecErrors };

/** Any value as text. Bytes, such as `request.body`, are decoded. */
export function forceStr(value: unknown, { encoding, errors }: CodecOptions = {}): string {
  try {
    return value instanceof Uint8Array ? decode(value, encoding, errors) : str(value);
  } catch (error) {
    if (!(error instanceof UnicodeDecodeError)) throw error;
    throw new DjangoUnicodeDecodeError(`${error.message}. You passed in ${repr(value)} (<class 'bytes'>)`);
  }
}

/** Any value as bytes, in UTF-8 unless you name another encoding. */
export function forceBytes(value: unknown, { encoding = "utf-8", errors }: CodecOptions = {}): Uint8Array {
  if (value instanceof Uint8Array && encoding === "utf-8") return value;
  return encode(forceStr(value, { errors }), encoding, errors);
}

export { forceBytes as smartBytes, forceStr as smartStr };

/** Percent-encodes what a URL may not hold, such as spaces and accents, and leaves its punctuation and escapes alone. */
export function iriToUri(iri: string | LazyString): string {
  if (typeof iri !== "string" && !(iri instanceof LazyString) && !((iri as unknown) instanceof String)) {
    throw Object.assign(new TypeError("quote_from_bytes() expected bytes"), {
      advice: `A URL must be text, but this is of type \`${typeName(iri)}\`.`,
    });
  }
  return quote(String(iri), "!#$%&'()*+,/:;=?@[]~");
}

/** Decodes UTF-8, writing each byte that is not UTF-8 as a percent escape. */
export function repercentBrokenUnicode(bytes: Uint8Array): string {
  let text = "";
  let from = 0;
  for (const { start, end } of utf8Faults(bytes)) {
    text += decodeUtf8(bytes.subarray(from, start)) + quote(bytes.subarray(start, end));
    from = end;
  }
  return text + decodeUtf8(bytes.subarray(from));
}

/** Makes a URL readable: undoes the escapes of letters, and keeps those that carry meaning, such as `%2F`. */
export function uriToIri(uri: string): string {
  const bytes = decodeLatin1(encode(uri)).replace(/%([0-9a-f]{2})/gi, (escaped, hex: string) => {
    const byte = String.fromCharCode(Number.parseInt(hex, 16));
    return /[\w.~\x80-\xff-]/.test(byte) ? byte : escaped;
  });
  return repercentBrokenUnicode(encodeLatin1(bytes));
}

/** Percent-encodes a decoded path, its `?`, `#` and `%` too. */
export function escapeUriPath(path: string): string {
  return quote(path, "!$&'()*+,/:@");
}

/** A file's path as the path of a URL. */
export function filepathToUri(path: string): string {
  return quote(path.replaceAll("\\", "/"), "!'()*/");
}
