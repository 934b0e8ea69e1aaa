import { RequestError } from "./request-error";

export const DEFAULT_ORIGIN = "http://example.test";

const WEB_SCHEME = /^https?:/i;
const OTHER_SCHEME = /^([a-z][a-z\d+.-]*:\/\/|(javascript|data|mailto|about|blob|tel):)/i;
const BARE_HOST = /^([\p{L}\d-]+\.)+test(:\d+)?([/?#]|$)/iu;

/** The URL that a browser sends for what was typed. A path is read from the root of `base`, with or without its slash. */
export function resolveAddress(typed: string, base: string = DEFAULT_ORIGIN): URL {
  const text = typed.trim();
  if (BARE_HOST.test(text)) return resolveLink(`http://${text}`, base);
  const complete = WEB_SCHEME.test(text) || OTHER_SCHEME.test(text) || /^[/?#]/.test(text);
  return resolveLink(complete ? text : `/${text}`, base);
}

/** The URL that a browser sends for a link on the page at `base`. */
export function resolveLink(link: string, base: string): URL {
  let url: URL;
  try {
    url = new URL(link, base);
  } catch {
    throw new RequestError(`\`${link}\` is not a valid URL. Check its host name and port.`);
  }
  if (!WEB_SCHEME.test(url.protocol)) {
    throw new RequestError(`Only http and https addresses can be requested, and \`${link}\` is neither.`);
  }
  url.hash = "";
  url.username = "";
  url.password = "";
  // URL parsers disagree on these two; Chromium encodes them.
  url.pathname = url.pathname.replace(/[|^]/g, encodeURIComponent);
  return url;
}

/** A header holds bytes, and a browser percent-encodes those beyond ASCII as they are. */
export function resolveLocation(location: string, base: string): URL {
  const ascii = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  return resolveLink(ascii, base);
}
