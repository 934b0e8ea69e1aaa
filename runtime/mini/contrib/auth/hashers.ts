import { pbkdf2 } from "@noble/hashes/pbkdf2.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { toBase64 } from "../../../protocol/bytes";
import { NotInMini, ValueError } from "../../python/errors";
import { checkKeywords } from "../../python/keywords";
import { int, isText, typeName } from "../../python/values";
import { constantTimeCompare, getRandomString } from "../../utils/crypto";
import { forceBytes } from "../../utils/encoding";

/** Django takes a million. A thousand keep a lesson quick, and are far too few for a real site. */
const ITERATIONS = 1000;
const ALGORITHM = "pbkdf2_sha256";
const OTHER_ALGORITHMS = ["pbkdf2_sha1", "argon2", "bcrypt_sha256", "scrypt"];
/** Letters and digits that together hold 128 random bits. */
const SALT_LENGTH = 22;
const UNUSABLE_PREFIX = "!";
const UNUSABLE_LENGTH = 40;

function encode(password: string | Uint8Array, salt: string, iterations: number): string {
  if (salt === "" || salt.includes("$")) throw new ValueError("salt must be provided and cannot contain $.");
  const hash = pbkdf2(sha256, forceBytes(password), forceBytes(salt), { c: iterations, dkLen: sha256.outputLen });
  return [ALGORITHM, iterations, salt, toBase64(hash)].join("$");
}

/** A salted hash of `password`, fit to be stored. Null gives a value that no password matches. */
export function makePassword(
  password: string | Uint8Array | null,
  options: { salt?: string | null } | string = {},
): string {
  const named = typeof options === "string" ? { salt: options } : options;
  checkKeywords("makePassword", named, ["salt"], ["hasher"]);
  if (password === null) return UNUSABLE_PREFIX + getRandomString(UNUSABLE_LENGTH);
  if (!isText(password) && !(password instanceof Uint8Array)) {
    throw new TypeError(`Password must be a string or bytes, got ${typeName(password)}.`);
  }
  return encode(password, named.salt || getRandomString(SALT_LENGTH), ITERATIONS);
}

/** False for what `makePassword(null)` returns. */
export function isPasswordUsable(encoded: string | null): boolean {
  return !encoded?.startsWith(UNUSABLE_PREFIX);
}

/**
 * Whether `password` is the one that `encoded` was made from. If it is, and the hash was made with other
 * settings than today's, `setter` is given the password so that it can store a new hash.
 */
export function checkPassword(
  password: string | null,
  encoded: string,
  { setter }: { setter?: (password: string) => void } = {},
): boolean {
  if (password === null || password === undefined || !isPasswordUsable(encoded)) return false;
  const [algorithm = "", ...parts] = encoded.split("$");
  if (OTHER_ALGORITHMS.includes(algorithm)) throw new NotInMini(`${algorithm} password hasher`);
  if (algorithm !== ALGORITHM) return false;
  if (parts.length < 3) throw new ValueError(`not enough values to unpack (expected 4, got ${parts.length + 1})`);
  const [iterations, salt] = [int(parts[0]), parts[1] as string];
  const isCorrect = constantTimeCompare(encoded, encode(password, salt, iterations));
  if (isCorrect && (iterations !== ITERATIONS || salt.length < SALT_LENGTH)) setter?.(password);
  return isCorrect;
}
