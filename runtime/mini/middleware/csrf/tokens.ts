import type { HttpRequest } from "../../http";
import { RANDOM_STRING_CHARS as ALPHABET, getRandomString } from "../../utils/crypto";
import type { Dict } from "../../utils/datastructures";

const SECRET_LENGTH = 32;

/** `META`, where Django keeps a flag among the strings. */
export const metaOf = (request: HttpRequest) => request.META as Dict<string | boolean>;

/** Moves each character of `text` along the alphabet by the matching character of `mask`. */
function shift(text: string, mask: string, direction: 1 | -1): string {
  const moved = (character: string, index: number) =>
    ALPHABET.at((ALPHABET.indexOf(character) + direction * ALPHABET.indexOf(mask.charAt(index))) % ALPHABET.length);
  return Array.from(text, moved).join("");
}

/** The secret in a well-formed token, masked or not. */
export function secretIn(token: string): string {
  return token.length === SECRET_LENGTH ? token : shift(token.slice(SECRET_LENGTH), token.slice(0, SECRET_LENGTH), -1);
}

/** What is wrong with the form of a token, as the end of a sentence; null when nothing is. */
export function faultIn(token: string): string | null {
  const { length } = Array.from(token);
  if (length !== SECRET_LENGTH && length !== 2 * SECRET_LENGTH) return "has incorrect length";
  return /[^a-zA-Z0-9]/.test(token) ? "has invalid characters" : null;
}

/** Gives the visitor a new CSRF secret, as a login does. Tokens on pages that are already open stop working. */
export function rotateToken(request: HttpRequest): void {
  request.META.set("CSRF_COOKIE", getRandomString(SECRET_LENGTH));
  metaOf(request).set("CSRF_COOKIE_NEEDS_UPDATE", true);
}

/** The token that a form must send back. It looks different each time, and the response will set the CSRF cookie. */
export function getToken(request: HttpRequest): string {
  if (!request.META.has("CSRF_COOKIE")) rotateToken(request);
  metaOf(request).set("CSRF_COOKIE_NEEDS_UPDATE", true);
  const mask = getRandomString(SECRET_LENGTH);
  return mask + shift(request.META.require("CSRF_COOKIE"), mask, 1);
}
