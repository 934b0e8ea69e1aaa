import type { JarCookie } from "../types";
import { MAX_LIFETIME_MS, requestedExpiry } from "./accept";
import type { CookieLine } from "./parse";

export function describeTime(time: number): string {
  return new Date(time).toUTCString();
}

export function describeScope({ domain, hostOnly, path }: JarCookie): string {
  return `\`${domain}\`${hostOnly ? "" : " and its subdomains"}, under \`${path}\``;
}

export function describeStored(line: CookieLine, cookie: JarCookie, now: number): string {
  const kept = `It is kept for ${describeScope(cookie)}`;
  if (cookie.expires === null) return `${kept}, until the browser closes, because it has no expiry.`;
  const capped = (requestedExpiry(line, now) ?? now) - now > MAX_LIFETIME_MS;
  const cap = capped ? " It asked for longer, but a browser keeps a cookie for 400 days at most." : "";
  return `${kept}, until ${describeTime(cookie.expires)}.${cap}`;
}

export function describeMissedDelete(cookie: JarCookie, namesake: JarCookie | undefined): string {
  if (!namesake) return "It has already expired, and the jar holds no cookie of this name to delete.";
  const aim = `It would delete a cookie for ${describeScope(cookie)}.`;
  return `${aim} The one in the jar is for ${describeScope(namesake)}, so it stays.`;
}
