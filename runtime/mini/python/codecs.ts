import { concatBytes, decodeLatin1, decodeUtf8, decodeUtf8OrNull, encodeUtf8 } from "../../protocol/bytes";
import { charsetTable, requireCharset } from "./charsets";
import { UnicodeDecodeError, UnicodeEncodeError } from "./errors";
import { backslashEscape } from "./repr";

/** What to do with what cannot be converted: raise, put a stand-in, or leave it out. */
export type CodecErrors = "strict" | "replace" | "ignore";

/** The bytes from `start` up to `end` are at fault. */
type Fault = { start: number; end: number; reason: string };

function codecName(charset: string): string {
  return /^(windows|iso|koi8)/.test(charset) ? "charmap" : charset;
}

function undecodable(charset: string, bytes: Uint8Array, { start, end, reason }: Fault): UnicodeDecodeError {
  const byte = bytes[start]?.toString(16).padStart(2, "0");
  const place = end - start === 1 ? `byte 0x${byte} in position ${start}` : `bytes in position ${start}-${end - 1}`;
  return new UnicodeDecodeError(`'${codecName(charset)}' codec can't decode ${place}: ${reason}`);
}

/** Each stretch of `bytes` that is not UTF-8. */
export function* utf8Faults(bytes: Uint8Array): Generator<Fault> {
  for (let start = 0, end = 1; start < bytes.length; start = end++) {
    const lead = bytes[start] as number;
    if (lead < 0x80) continue;
    if (lead < 0xc2 || lead > 0xf4) {
      yield { start, end, reason: "invalid start byte" };
      continue;
    }
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    // These narrower ranges rule out overlong forms, surrogates and code points past U+10FFFF.
    let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (; end < start + length; end++, low = 0x80, high = 0xbf) {
      const byte = bytes[end];
      if (byte !== undefined && byte >= low && byte <= high) continue;
      yield { start, end, reason: byte === undefined ? "unexpected end of data" : "invalid continuation byte" };
      break;
    }
  }
}

function decodeUtf8Bytes(bytes: Uint8Array, errors: CodecErrors): string {
  const text = errors === "replace" ? decodeUtf8(bytes) : decodeUtf8OrNull(bytes);
  if (text !== null) return text;
  let kept = "";
  let from = 0;
  for (const fault of utf8Faults(bytes)) {
    if (errors === "strict") throw undecodable("utf-8", bytes, fault);
    kept += decodeUtf8(bytes.subarray(from, fault.start));
    from = fault.end;
  }
  return kept + decodeUtf8(bytes.subarray(from));
}

function decodeUtf16(bytes: Uint8Array, charset: string, errors: CodecErrors): string {
  const bigEndian = charset === "utf-16-be" || (charset === "utf-16" && bytes[0] === 0xfe && bytes[1] === 0xff);
  if (errors === "strict" && bytes.length % 2 === 1) {
    const fault = { start: bytes.length - 1, end: bytes.length, reason: "truncated data" };
    throw undecodable(bigEndian ? "utf-16-be" : "utf-16-le", bytes, fault);
  }
  return new TextDecoder(bigEndian ? "utf-16be" : "utf-16le", { ignoreBOM: charset !== "utf-16" }).decode(bytes);
}

function tableFault(charset: string): string {
  if (charset === "ascii" || charset === "latin-1") return `ordinal not in range(${charset === "ascii" ? 128 : 256})`;
  return charset === "gbk" ? "illegal multibyte sequence" : "character maps to <undefined>";
}

/** Python's `bytes.decode`. */
export function decode(bytes: Uint8Array, encoding = "utf-8", errors: CodecErrors = "strict"): string {
  const charset = encoding === "utf-8" ? encoding : requireCharset(encoding);
  if (charset === "utf-8") return decodeUtf8Bytes(bytes, errors);
  if (charset === "utf-8-sig") return decodeUtf8Bytes(bytes, errors).replace(/^\ufeff/, "");
  if (charset === "latin-1") return decodeLatin1(bytes);
  if (charset.startsWith("utf-16")) return decodeUtf16(bytes, charset, errors);

  const { characters } = charsetTable(charset);
  let text = "";
  for (let start = 0; start < bytes.length; start++) {
    const byte = bytes[start] as number;
    const character = characters.get(byte) ?? characters.get(byte * 256 + (bytes[start + 1] ?? 0));
    if (character === undefined && errors === "strict") {
      throw undecodable(charset, bytes, { start, end: start + 1, reason: tableFault(charset) });
    }
    text += character ?? (errors === "replace" ? "\ufffd" : "");
    if (character !== undefined && !characters.has(byte)) start++;
  }
  return text;
}

/** The characters of `text`, once `errors` has dealt with those that the charset lacks. */
function encodable(text: string, charset: string, errors: CodecErrors, fits: (character: string) => boolean): string[] {
  const characters = [...text];
  const start = characters.findIndex((character) => !fits(character));
  if (start < 0) return characters;
  if (errors === "ignore") return characters.filter(fits);
  if (errors === "replace") return characters.map((character) => (fits(character) ? character : "?"));

  let last = start;
  while (charset !== "gbk" && last + 1 < characters.length && !fits(characters[last + 1] as string)) last++;
  const place =
    last === start
      ? `character '${backslashEscape(characters[start] as string)}' in position ${start}`
      : `characters in position ${start}-${last}`;
  const reason = charset.startsWith("utf") ? "surrogates not allowed" : tableFault(charset);
  throw new UnicodeEncodeError(`'${codecName(charset)}' codec can't encode ${place}: ${reason}`);
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Python's `str.encode`. */
export function encode(text: string, encoding = "utf-8", errors: CodecErrors = "strict"): Uint8Array {
  // Every header's name comes through here.
  if (encoding === "ascii" && !/[^\0-\x7f]/.test(text)) return encodeUtf8(text);
  const charset = encoding === "utf-8" ? encoding : requireCharset(encoding);
  if (charset.startsWith("utf")) {
    const whole = text.isWellFormed() ? text : encodable(text, charset, errors, (one) => one.isWellFormed()).join("");
    if (charset === "utf-8") return encodeUtf8(whole);
    if (charset === "utf-8-sig") return concatBytes([Uint8Array.of(0xef, 0xbb, 0xbf), encodeUtf8(whole)]);
    return encodeUtf16(charset === "utf-16" ? `\ufeff${whole}` : whole, charset !== "utf-16-be");
  }
  const { codes } = charsetTable(charset);
  const bytes = encodable(text, charset, errors, (character) => codes.has(character)).flatMap((character) => {
    const code = codes.get(character) as number;
    return code > 0xff ? [code >> 8, code & 0xff] : code;
  });
  return Uint8Array.from(bytes);
}
