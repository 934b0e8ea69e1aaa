import type { WireRequest } from "../protocol/http";
import type { Reply } from "../protocol/reply";

export type Field = [name: string, value: string];
export type Upload = { filename: string; type: string; bytes: Uint8Array };
export type Part = [name: string, value: string | Upload];

export type RequestBody =
  | { kind: "form"; fields: Field[] }
  | { kind: "multipart"; parts: Part[] }
  /** Sent as written, so that broken JSON can be tried. */
  | { kind: "json"; text: string }
  /** Without a `type`, no `Content-Type` is sent. */
  | { kind: "raw"; bytes: Uint8Array; type?: string };

/** `navigate` replaces the page; the others are made by a page for itself. */
export const REQUEST_MODES = ["navigate", "fetch", "image", "style", "script"] as const;
export type RequestMode = (typeof REQUEST_MODES)[number];

/** A request as a person or a page asks for it. The visitor adds what a browser would. */
export type VisitorRequest = {
  /** GET by default. */
  method?: string;
  /** Absolute, or as typed into the request bar. */
  url: string;
  /** Ordinary text, sent as UTF-8. A header here replaces the visitor's own of that name; null leaves it out. */
  headers?: [name: string, value: string | null][];
  body?: RequestBody;
  follow?: boolean;
  /**
   * The URL of the page that makes the request, or null for the address bar. When it is left out, a GET or HEAD
   * navigation is typed, and anything else comes from a page at the request's own URL.
   */
  from?: string | null;
  mode?: RequestMode;
  /** Of the page named by `from`. */
  referrerPolicy?: string;
  /** As in `fetch`. The default is `same-origin` in that mode, and `include` in the others. */
  credentials?: "omit" | "same-origin" | "include";
};

export type SameSite = "Strict" | "Lax" | "None";

/** As in a header, each character of `name` and `value` stands for one byte. */
export type JarCookie = {
  name: string;
  value: string;
  /** Without a leading dot. */
  domain: string;
  /** True when it was set without `Domain`, so that subdomains do not get it. */
  hostOnly: boolean;
  path: string;
  /** Milliseconds since the epoch; null when it ends with the browser session. */
  expires: number | null;
  secure: boolean;
  httpOnly: boolean;
  /** Null when the cookie did not say. */
  sameSite: SameSite | null;
  created: number;
};

/** What is left out stays as it was, or takes the default of a cookie set by `http://example.test/`. */
export type CookieEdit = Pick<JarCookie, "name"> & Partial<JarCookie>;

export type CookieVerdict = {
  name: string;
  value: string;
  /** `sent` and `withheld` are about the request, the others about the response. */
  outcome: "sent" | "withheld" | "stored" | "replaced" | "deleted" | "refused";
  /** Whole sentences, in plain words. */
  reason: string;
  /** Null for a refused one, and for one written by hand into a `Cookie` header. */
  cookie: JarCookie | null;
};

/** A request on its way. */
export type PendingExchange = {
  /** Unique among all the browsers of this page or process. */
  id: number;
  visitor: string;
  /** What was asked for, with an absolute URL and with `from` and `mode` filled in. */
  asked: VisitorRequest & { method: string; from: string | null; mode: RequestMode };
  request: WireRequest;
  /** The id of the exchange whose redirect led here. */
  redirectedFrom: number | null;
};

export type Exchange = PendingExchange & {
  reply: Reply;
  cookies: CookieVerdict[];
  /** Why a redirect that should have been followed was not: a loop, or a `Location` that is no web address. */
  notFollowed: string | null;
};
