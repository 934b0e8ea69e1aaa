import { pathMatch } from "tough-cookie";
import { isTrustworthy, isWithinDomain, siteOf } from "../site";
import type { JarCookie } from "../types";
import { type CookieAccess, isCrossSite } from "./access";

/** For this long, Chromium lets a new cookie with no `SameSite` go with a POST from another site. */
const NEW_COOKIE_GRACE_MS = 2 * 60 * 1000;
const SAFE_METHODS = ["GET", "HEAD", "OPTIONS", "TRACE"];

export type Decision = { outcome: "sent" | "withheld"; reason: string };

/** Whether a cookie goes with a request, and why. */
export function decide(cookie: JarCookie, access: CookieAccess, now: number): Decision {
  const obstacle = scopeObstacle(cookie, access.url) ?? flagObstacle(cookie, access);
  if (obstacle) return { outcome: "withheld", reason: obstacle };
  const fits = `Its domain \`${cookie.domain}\` and path \`${cookie.path}\` cover this URL.`;
  if (!access.from || !isCrossSite(access)) return { outcome: "sent", reason: fits };
  const [sent, rule] = crossSiteRule(cookie, access, now);
  const reason = `The request comes from another site, \`${siteOf(access.from)}\`. ${rule}`;
  return { outcome: sent ? "sent" : "withheld", reason };
}

/** Why the cookie's domain or path does not cover the URL, or null. */
export function scopeObstacle({ domain, hostOnly, path }: JarCookie, { hostname, pathname }: URL): string | null {
  if (!isWithinDomain(hostname, domain))
    return `It belongs to \`${domain}\`, and this request goes to \`${hostname}\`.`;
  if (hostOnly && hostname !== domain) {
    return `It was set without \`Domain\`, so only \`${domain}\` itself gets it, and \`${hostname}\` does not.`;
  }
  return pathMatch(pathname, path) ? null : `Its path is \`${path}\`, and \`${pathname}\` is not under it.`;
}

function flagObstacle(cookie: JarCookie, access: CookieAccess): string | null {
  if (cookie.secure && !isTrustworthy(access.url)) return "It is marked `Secure`, and this request uses plain HTTP.";
  if (cookie.httpOnly && access.script) return "It is marked `HttpOnly`, so scripts cannot read it.";
  if (!access.credentials) return "This `fetch` was made without credentials, so it carries no cookies.";
  return null;
}

function crossSiteRule(cookie: JarCookie, access: CookieAccess, now: number): [sent: boolean, rule: string] {
  if (cookie.sameSite === "None") return [true, "`SameSite=None` allows that."];
  if (cookie.sameSite === "Strict") return [false, "`SameSite=Strict` never allows that."];
  const lax = cookie.sameSite ? "`SameSite=Lax`" : "No `SameSite` counts as `Lax`, which";
  if (!access.navigation) return [false, `${lax} keeps it from what that site's pages load for themselves.`];
  if (SAFE_METHODS.includes(access.method)) return [true, `${lax} allows following a link.`];
  if (cookie.sameSite === null && now - cookie.created <= NEW_COOKIE_GRACE_MS) {
    return [true, `Chromium allows a ${access.method} for the first two minutes of a cookie that has no \`SameSite\`.`];
  }
  return [false, `${lax} keeps it from a ${access.method} that starts there.`];
}
