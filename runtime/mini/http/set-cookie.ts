import type { SimpleCookie } from "../python/cookies";
import { ValueError } from "../python/errors";
import { checkOptions } from "../python/options";
import { type Duration, toSeconds } from "../python/seconds";
import { int, str, typeName } from "../python/values";
import { httpDate } from "../utils/http";

export type CookieOptions = {
  /** How many seconds the browser keeps it. With neither this nor `expires`, it ends when the browser closes. */
  maxAge?: Duration | null;
  /** When the browser drops it: a `Date`, or text in HTTP's date format. */
  expires?: Date | string | null;
  /** It is sent only to URLs under this path; `"/"` by default. */
  path?: string | null;
  /** It is sent to this domain and its subdomains. By default, only to the host that set it. */
  domain?: string | null;
  /** It is sent only over HTTPS. */
  secure?: boolean | null;
  /** Scripts in the page cannot read it. */
  httponly?: boolean | null;
  /** Whether it goes with requests that another site starts: `"Strict"`, `"Lax"` or `"None"`. */
  samesite?: string | false | null;
};

const OPTIONS = ["maxAge", "expires", "path", "domain", "secure", "httponly", "samesite"];

function secondsUntil(moment: Date): number {
  if (Number.isNaN(moment.getTime())) throw new ValueError("'expires' is an Invalid Date.");
  // Django adds one second, to make up for the time that passes before the header is written.
  return Math.max(0, Math.floor((moment.getTime() - Date.now()) / 1000) + 1);
}

export function setCookie(cookies: SimpleCookie, key: string, value: unknown, options: CookieOptions): void {
  checkOptions("HttpResponseBase.set_cookie", options, OPTIONS);
  let { maxAge = null, expires = null } = options;
  const { path = "/", domain = null, secure, httponly, samesite } = options;
  cookies.set(key, value);
  const cookie = cookies.require(key);

  if (expires instanceof Date) {
    if (maxAge !== null) throw new ValueError("'expires' and 'max_age' can't be used together.");
    [maxAge, expires] = [secondsUntil(expires), null];
  }
  cookie.set("expires", typeof expires === "number" ? expires : str(expires ?? ""));
  if (maxAge !== null) {
    const seconds = toSeconds(maxAge);
    cookie.set("max-age", int(seconds));
    if (!expires && typeof seconds !== "number" && typeof seconds !== "boolean") {
      throw new TypeError(`unsupported operand type(s) for +: 'float' and '${typeName(seconds)}'`);
    }
    if (!expires) cookie.set("expires", httpDate(Date.now() / 1000 + seconds));
  }
  if (path !== null) cookie.set("path", path);
  if (domain !== null) cookie.set("domain", domain);
  if (secure) cookie.set("secure", true);
  if (httponly) cookie.set("httponly", true);
  if (!samesite) return;
  if (!/^(lax|none|strict)$/i.test(samesite)) throw new ValueError('samesite must be "lax", "none", or "strict".');
  cookie.set("samesite", samesite);
}
