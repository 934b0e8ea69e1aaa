import { hmac } from "@noble/hashes/hmac.js";
import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { concatBytes } from "../../protocol/bytes";
import { settings } from "../conf";
import { NotInMini, ValueError } from "../python/errors";
import { repr } from "../python/values";
import { forceBytes } from "./encoding";

/** No hash function has that name. */
export class InvalidAlgorithm extends ValueError {}

const HASHES = new Map(Object.entries({ md5, sha1, sha224, sha256, sha384, sha512 }));

/** A signature of `value` that only a holder of the secret can make. Each `keySalt` gives different signatures. */
export function saltedHmac(
  keySalt: string | Uint8Array,
  value: unknown,
  { secret, algorithm = "sha1" }: { secret?: string | Uint8Array | null; algorithm?: string } = {},
): Uint8Array {
  const hash = HASHES.get(algorithm);
  if (!hash && /^(sha3_|shake_|blake2)/.test(algorithm)) throw new NotInMini(`\`${algorithm}\` hash`);
  if (!hash) throw new InvalidAlgorithm(`${repr(algorithm)} is not an algorithm accepted by the hashlib module.`);
  const key = hash(concatBytes([forceBytes(keySalt), forceBytes(secret ?? settings.SECRET_KEY)]));
  return hmac(hash, key, forceBytes(value));
}

export const RANDOM_STRING_CHARS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

/** Text that nobody can guess, of letters and digits unless you give other characters. */
export function getRandomString(length: number, allowedChars: string = RANDOM_STRING_CHARS): string {
  const characters = [...allowedChars];
  if (characters.length === 0) throw new ValueError("Cannot choose from an empty sequence");
  // Draws at or above this bound would favour the first characters.
  const bound = 2 ** 32 - (2 ** 32 % characters.length);
  const chosen: string[] = [];
  while (chosen.length < length) {
    for (const draw of crypto.getRandomValues(new Uint32Array(Math.min(length - chosen.length, 1024)))) {
      if (draw < bound) chosen.push(characters[draw % characters.length] as string);
    }
  }
  return chosen.join("");
}

/** Compares two secrets in a time that does not reveal where they differ. */
export function constantTimeCompare(one: unknown, other: unknown): boolean {
  const [first, second] = [forceBytes(one), forceBytes(other)];
  const lengths = first.length ^ second.length;
  return first.reduce((difference, byte, index) => difference | (byte ^ (second[index] ?? 0)), lengths) === 0;
}
