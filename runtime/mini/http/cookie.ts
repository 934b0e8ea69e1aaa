import { unquoteCookie } from "../python/cookies";
import { strip } from "../python/strings";
import { Dict } from "../utils/datastructures";

/** The cookies of a `Cookie` header. Of two with one name, the last wins. */
export function parseCookie(header: string): Dict<string> {
  const cookies = new Dict<string>();
  for (const cookie of header.split(";")) {
    // Browsers send a cookie that has no name as its value alone.
    const equals = cookie.indexOf("=");
    const name = strip(cookie.slice(0, Math.max(equals, 0)));
    const value = strip(cookie.slice(equals + 1));
    if (name || value) cookies.set(name, unquoteCookie(value));
  }
  return cookies;
}
