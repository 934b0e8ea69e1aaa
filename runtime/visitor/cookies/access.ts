import { siteOf } from "../site";

/** The circumstances in which cookies are read or written. */
export type CookieAccess = {
  url: URL;
  method: string;
  /** The page that caused the request; null for the address bar. */
  from: URL | null;
  /** Whether the response replaces the page. */
  navigation: boolean;
  /** True for `document.cookie`. */
  script: boolean;
  /** False for a `fetch` that leaves cookies out. */
  credentials: boolean;
};

export function isCrossSite({ url, from }: CookieAccess): boolean {
  return from !== null && siteOf(from) !== siteOf(url);
}

export function scriptAccess(page: URL): CookieAccess {
  return { url: page, method: "GET", from: page, navigation: false, script: true, credentials: true };
}
