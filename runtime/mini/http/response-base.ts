import { REMOVED_APIS } from "../../protocol/removed-apis";
import { settings } from "../conf";
import { encode } from "../python/codecs";
import { SimpleCookie } from "../python/cookies";
import { catching, OSError, ValueError } from "../python/errors";
import { checkOptions } from "../python/options";
import { int, py, str } from "../python/values";
import type { Pairs } from "../utils/datastructures";
import { httpDate } from "../utils/http";
import { REASON_PHRASES } from "./reason-phrases";
import { ResponseHeaders } from "./response-headers";
import { type CookieOptions, setCookie } from "./set-cookie";
import { signCookie } from "./signed-cookies";

export type ResponseOptions = {
  /** The `Content-Type` header; `"text/html; charset=utf-8"` by default. */
  contentType?: string | null;
  /** The status code, from 100 to 599. */
  status?: number | null;
  /** The words after the status code; by default, the usual ones. */
  reason?: string | null;
  /** How text is turned into bytes; by default, the charset in `contentType`, or else UTF-8. */
  charset?: string | null;
  headers?: Pairs<unknown> | null;
};

export function checkResponseOptions(options: unknown, further: readonly string[] = []): void {
  try {
    checkOptions("HttpResponseBase.__init__", options, [
      "status",
      "contentType",
      "reason",
      "charset",
      "headers",
      ...further,
    ]);
  } catch (error) {
    const isOldName = (error as Error).message.endsWith("'mimetype'");
    throw isOldName ? Object.assign(error as Error, { advice: REMOVED_APIS.mimetype.advice.typescript }) : error;
  }
}

function checkedStatus(status: unknown): number {
  const code = catching([ValueError, TypeError], () => int(status), null);
  if (code === null) throw new TypeError("HTTP status code must be an integer.");
  if (code < 100 || code > 599) throw new ValueError("HTTP status code must be an integer from 100 to 599.");
  return code;
}

/** What every response has: a status, headers and cookies. A view returns one of its subclasses. */
export class HttpResponseBase {
  /** The status of this class's responses. Set it in a subclass of your own: `static statusCode = 418`. */
  static statusCode = 200;

  /** The status code, such as 200 or 404. */
  statusCode: number;
  /** The headers, but for `Set-Cookie`. */
  headers: ResponseHeaders;
  /** The cookies that this response sets or deletes. Each becomes one `Set-Cookie` header. */
  cookies: SimpleCookie = new SimpleCookie();
  /** Whether the body is sent piece by piece. Such a response has `streamingContent` in place of `content`. */
  readonly streaming: boolean = false;
  /** Whether the server is done with it. */
  closed = false;

  #charset: string | null;
  #reason: string | null;
  readonly #resources: { close(): unknown }[] = [];

  constructor(options: ResponseOptions = {}) {
    checkResponseOptions(options);
    const { contentType, status = null } = options;
    this.headers = new ResponseHeaders(options.headers);
    this.#charset = options.charset ?? null;
    this.#reason = options.reason ?? null;
    if (contentType && this.has("Content-Type")) {
      throw new ValueError("'headers' must not contain 'Content-Type' when the 'content_type' parameter is provided.");
    }
    this.setdefault("Content-Type", contentType ?? `text/html; charset=${this.charset}`);
    this.statusCode = status === null ? new.target.statusCode : checkedStatus(status);
  }

  /** The words after the status code, such as `"Not Found"`. They follow `statusCode` unless you set them. */
  get reasonPhrase(): string {
    return this.#reason ?? REASON_PHRASES[this.statusCode] ?? "Unknown Status Code";
  }

  set reasonPhrase(reason: string | null) {
    this.#reason = reason;
  }

  /** The charset in which text is written to the body. */
  get charset(): string {
    const declared = /;\s*charset=([^\s;]+)/i.exec(this.get("Content-Type", ""))?.[1];
    return this.#charset ?? declared?.replaceAll('"', "") ?? settings.DEFAULT_CHARSET;
  }

  set charset(charset: string | null) {
    this.#charset = charset;
  }

  /** A header's value, or `null`. */
  get(name: string): string | null;
  /** A header's value, or `fallback`. */
  get<Fallback>(name: string, fallback: Fallback): string | Fallback;
  get(name: string, fallback: unknown = null): unknown {
    return this.headers.get(name, fallback);
  }

  /** A header's value, as `response[name]` in Python. Throws a `KeyError` when there is none. */
  require(name: string): string {
    return this.headers.require(name);
  }

  /** Sets a header, as `response[name] = value` in Python. */
  set(name: string, value: unknown): void {
    this.headers.set(name, value);
  }

  /** Sets a header only when there is none of that name. */
  setdefault(name: string, value: unknown): void {
    this.headers.setdefault(name, value);
  }

  /** Drops a header, as `del response[name]` in Python. It is no error when there is none. */
  remove(name: string): void {
    this.headers.remove(name);
  }

  /** Whether there is such a header, as `name in response` in Python. */
  has(name: string): boolean {
    return this.headers.has(name);
  }

  /** Whether there is such a header. */
  hasHeader(name: string): boolean {
    return this.headers.has(name);
  }

  /** The headers as `[name, value]` pairs. */
  items(): [string, string][] {
    return this.headers.items();
  }

  /** Asks the browser to keep a cookie and to send it back with later requests. The value is turned into text. */
  setCookie(key: string, value: unknown = "", options: CookieOptions = {}): void {
    setCookie(this.cookies, key, value, options);
  }

  /** Sets a cookie with a signature, so that `request.getSignedCookie` notices a change. Anyone can still read it. */
  setSignedCookie(key: string, value: unknown, options: CookieOptions & { salt?: string } = {}): void {
    checkOptions("HttpResponseBase.set_signed_cookie", options, ["salt", ...Object.keys(options)]);
    const { salt = "", ...attributes } = options;
    this.setCookie(key, signCookie(key, value, salt), attributes);
  }

  /** Sets the cookie again, already expired. `path` and `domain` must be those that it was set with. */
  deleteCookie(key: string, options: Pick<CookieOptions, "path" | "domain" | "samesite"> = {}): void {
    checkOptions("HttpResponseBase.delete_cookie", options, ["path", "domain", "samesite"]);
    // Browsers ignore these cookies unless they are marked Secure, even to delete them.
    const secure = /^__(Secure|Host)-/.test(key) || /^none$/i.test(options.samesite || "");
    this.setCookie(key, "", { ...options, secure, maxAge: 0, expires: httpDate(0) });
  }

  /** A piece of the body as bytes: text is encoded in `charset`, and other values are turned into text first. */
  makeBytes(value: unknown): Uint8Array {
    if (value instanceof Uint8Array) return value;
    return value instanceof ArrayBuffer ? new Uint8Array(value) : encode(str(value), this.charset);
  }

  /** The headers as they are written in an HTTP message, without the cookies. */
  serializeHeaders(): Uint8Array {
    const lines = this.items().map(([name, value]) => `${name}: ${value}`);
    return encode(lines.join("\r\n"), "latin-1");
  }

  protected closeLater(resource: unknown): void {
    const closable = resource as { close(): unknown };
    if (typeof closable.close === "function") this.#resources.push(closable);
  }

  /** Closes the files that the body was read from. The server calls it. */
  close(): void {
    for (const resource of this.#resources.splice(0)) catching([Error], () => resource.close(), null);
    this.closed = true;
  }

  /** Adds to the body. Only `HttpResponse` can. */
  write(_content: unknown): void {
    throw new OSError(`This ${this.constructor.name} instance is not writable`);
  }

  /** Adds each item to the body. It adds no newlines. */
  writelines(lines: Iterable<unknown>): void {
    if (!this.writable()) this.write("");
    for (const line of lines) this.write(line);
  }

  /** How long the body is so far, in bytes. Only `HttpResponse` knows. */
  tell(): number {
    throw new OSError(`This ${this.constructor.name} instance cannot tell its position`);
  }

  /** Does nothing. With it, a response can stand in for a file. */
  flush(): void {}

  readable(): boolean {
    return false;
  }

  seekable(): boolean {
    return false;
  }

  writable(): boolean {
    return false;
  }

  /** What `toString` shows after the class's name. */
  protected describe(): string {
    return `status_code=${this.statusCode}${this.has("Content-Type") ? `, "${this.get("Content-Type")}"` : ""}`;
  }

  toString(): string {
    return `<${this.constructor.name} ${this.describe()}>`;
  }

  [py.repr](): string {
    return this.toString();
  }

  [py.getitem](name: unknown): string {
    return this.require(str(name));
  }
}
