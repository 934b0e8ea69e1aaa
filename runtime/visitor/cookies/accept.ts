import { defaultPath, pathMatch } from "tough-cookie";
import { isTrustworthy, isWithinDomain, registrableDomain } from "../site";
import type { JarCookie } from "../types";
import { type CookieAccess, isCrossSite } from "./access";
import type { CookieLine } from "./parse";

export const MAX_COOKIE_BYTES = 4096;
export const MAX_LIFETIME_MS = 400 * 24 * 3600 * 1000;

/** When the line asks the cookie to end, before the browser's own cap. */
export function requestedExpiry(line: CookieLine, now: number): number | null {
  return line.maxAge === null ? line.expires : now + line.maxAge * 1000;
}

export function cookieFrom(line: CookieLine, url: URL, now: number): JarCookie {
  const domain = line.domain?.replace(/^\./, "").toLowerCase() ?? url.hostname;
  const expires = requestedExpiry(line, now);
  return {
    name: line.name,
    value: line.value,
    domain,
    hostOnly: line.domain === null || (domain === url.hostname && registrableDomain(domain) === null),
    path: line.path?.startsWith("/") ? line.path : defaultPath(url.pathname),
    expires: expires === null ? null : Math.min(expires, now + MAX_LIFETIME_MS),
    secure: line.secure,
    httpOnly: line.httpOnly,
    sameSite: line.sameSite,
    created: now,
  };
}

/** A cookie is known by its name, domain and path together, and `Domain` makes another than no `Domain`. */
export function isSameCookie(one: JarCookie, other: JarCookie): boolean {
  return (
    one.name === other.name && one.domain === other.domain && one.hostOnly === other.hostOnly && one.path === other.path
  );
}

/** Why no browser would hold this name and value, or null. */
export function malformation({ name, value }: { name: string; value: string }): string | null {
  if (name === "" && value === "") return "It has neither a name nor a value.";
  if (/[^ -~\x80-\xff]/.test(name + value)) return "Its name or value holds a control character.";
  if (/[;=]/.test(name) || value.includes(";")) return "A name cannot hold `=` or `;`, and a value cannot hold `;`.";
  if (name === "" && value.includes("=")) return "It has no name, and its value would be taken for one.";
  const size = name.length + value.length;
  if (size > MAX_COOKIE_BYTES)
    return `Its name and value take ${size} bytes, and a browser allows ${MAX_COOKIE_BYTES}.`;
  return null;
}

/** Why Chromium would refuse this cookie, or null when it takes it. */
export function refusal(line: CookieLine, cookie: JarCookie, access: CookieAccess, held: JarCookie[]): string | null {
  if (!access.credentials) return "This `fetch` was made without credentials, so its response cannot set cookies.";
  return (
    malformation(cookie) ??
    domainRefusal(cookie, access.url.hostname) ??
    flagRefusal(line, access) ??
    prefixRefusal(line, cookie) ??
    overwriteRefusal(cookie, access, held)
  );
}

function domainRefusal({ domain, hostOnly }: JarCookie, host: string): string | null {
  if (hostOnly) return null;
  if (!isWithinDomain(host, domain)) {
    return `\`${host}\` can set cookies only for itself or a domain above it, and \`${domain}\` is neither.`;
  }
  if (registrableDomain(domain) !== registrableDomain(host)) {
    return `\`${domain}\` is shared by sites of many owners, so none of them can set a cookie for all of it.`;
  }
  return null;
}

function flagRefusal(line: CookieLine, access: CookieAccess): string | null {
  if (line.secure && !isTrustworthy(access.url)) return "It is marked `Secure`, and only HTTPS can set such a cookie.";
  if (line.httpOnly && access.script) return "A script cannot set an `HttpOnly` cookie.";
  if (line.sameSite === "None" && !line.secure) return "`SameSite=None` is allowed only together with `Secure`.";
  if (line.partitioned && !line.secure) return "`Partitioned` is allowed only together with `Secure`.";
  if (line.sameSite !== "None" && !access.navigation && isCrossSite(access)) {
    return "A page of another site made this request for itself. Only a `SameSite=None` cookie can be set that way.";
  }
  return null;
}

function prefixRefusal(line: CookieLine, { name, value, hostOnly }: JarCookie): string | null {
  const prefix = /^__(Secure|Host-Http|Host|Http)-/i.exec(name || value)?.[0];
  if (!prefix) return null;
  if (name === "") return `It has no name, and its value poses as a \`${prefix}\` name.`;
  const needs = (what: string): string => `A name that starts with \`${prefix}\` needs ${what}.`;
  if (!line.secure) return needs("`Secure`");
  if (/host/i.test(prefix) && (!hostOnly || line.path !== "/")) return needs("`Path=/` and no `Domain`");
  if (/http/i.test(prefix) && !line.httpOnly) return needs("`HttpOnly`");
  return null;
}

function overwriteRefusal(cookie: JarCookie, access: CookieAccess, held: JarCookie[]): string | null {
  if (access.script && held.some((old) => old.httpOnly && isSameCookie(old, cookie))) {
    return "A script cannot change an `HttpOnly` cookie.";
  }
  const shadows = (old: JarCookie): boolean =>
    old.secure &&
    old.name === cookie.name &&
    (isWithinDomain(old.domain, cookie.domain) || isWithinDomain(cookie.domain, old.domain)) &&
    pathMatch(cookie.path, old.path);
  if (!isTrustworthy(access.url) && held.some(shadows)) {
    return "The jar holds a `Secure` cookie of this name, and plain HTTP cannot replace or hide it.";
  }
  return null;
}
