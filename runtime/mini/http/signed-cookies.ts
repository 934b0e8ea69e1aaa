import { settings } from "../conf";
import { BadSignature, getCookieSigner, SignatureExpired } from "../core/signing";
import type { Duration } from "../python/seconds";
import { len } from "../python/values";

/** The salt's length keeps the cookie `ab` with salt `c` apart from the cookie `b` with salt `ca`. */
function signerFor(name: string, salt: string) {
  return getCookieSigner({ salt: `django.http.cookies.v2:${len(salt)}:${salt}${name}` });
}

export function signCookie(name: string, value: unknown, salt: string): string {
  return signerFor(name, salt).sign(value);
}

export function unsignCookie(name: string, signed: string, salt: string, maxAge: Duration | null): string {
  try {
    return signerFor(name, salt).unsign(signed, { maxAge });
  } catch (error) {
    const mayBeOlderFormat = error instanceof BadSignature && !(error instanceof SignatureExpired);
    if (!mayBeOlderFormat || !settings.SIGNED_COOKIE_LEGACY_SALT_FALLBACK) throw error;
    return getCookieSigner({ salt: name + salt }).unsign(signed, { maxAge });
  }
}
