import { fromUrlsafeBase64, toUrlsafeBase64 } from "../../python/binascii";
import { ValueError } from "../../python/errors";
import { repr } from "../../python/values";

/** A whole number in digits and small letters. */
export function intToBase36(value: number): string {
  if (value < 0) throw new ValueError("Negative base36 conversion input.");
  return value.toString(36);
}

/** The number that `intToBase36` wrote. */
export function base36ToInt(text: string): number {
  if (text.length > 13) throw new ValueError("Base36 input too large");
  if (!/^\s*[-+]?[0-9a-z]+(_[0-9a-z]+)*\s*$/i.test(text)) {
    throw new ValueError(`invalid literal for int() with base 36: ${repr(text)}`);
  }
  return Number.parseInt(text.replaceAll("_", ""), 36);
}

/** Bytes as text that needs no escaping in a URL. */
export function urlsafeBase64Encode(bytes: Uint8Array): string {
  return toUrlsafeBase64(bytes);
}

/** The bytes that `urlsafeBase64Encode` wrote. */
export function urlsafeBase64Decode(text: string): Uint8Array {
  try {
    return fromUrlsafeBase64(text);
  } catch (error) {
    throw new ValueError((error as Error).message);
  }
}
