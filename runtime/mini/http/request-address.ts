import { settings } from "../conf";
import { ImproperlyConfigured } from "../core/exceptions";
import { checkOptions } from "../python/options";
import { strip } from "../python/strings";
import { urljoin, urlsplit } from "../python/urlsplit";
import { str } from "../python/values";
import { Dict } from "../utils/datastructures";
import { escapeUriPath, iriToUri } from "../utils/encoding";
import type { LazyString } from "../utils/functional";
import { checkHost } from "./hosts";

type FullPathOptions = { forceAppendSlash?: boolean };

/** The half of `HttpRequest` that knows where the request was sent. */
export class RequestAddress {
  /** What the server tells about the request. A header such as `X-Token` is there as `HTTP_X_TOKEN`. */
  META: Dict<string> = new Dict();
  /** The path, decoded, without the query string: `"/books/7/"`. */
  path = "";
  /** The part of `path` that the URLconf sees. They differ only when the site is mounted under a prefix. */
  pathInfo = "";

  /** `"http"` or `"https"`. */
  get scheme(): string {
    const proxyHeader = settings.SECURE_PROXY_SSL_HEADER;
    if (proxyHeader?.length && proxyHeader.length !== 2) {
      throw new ImproperlyConfigured("The SECURE_PROXY_SSL_HEADER setting must be a tuple containing two values.");
    }
    const forwarded = this.META.get(proxyHeader?.[0] ?? "");
    if (forwarded === null) return this.META.get("wsgi.url_scheme", "http");
    return strip(forwarded.split(",")[0] as string) === proxyHeader?.[1] ? "https" : "http";
  }

  /** Whether the request came over HTTPS. */
  isSecure(): boolean {
    return this.scheme === "https";
  }

  /** The host that the visitor asked for, with its port if any. Throws `DisallowedHost` unless `ALLOWED_HOSTS` has it. */
  getHost(): string {
    const forwarded = settings.USE_X_FORWARDED_HOST ? this.META.get("HTTP_X_FORWARDED_HOST") : null;
    const host = forwarded ?? this.META.get("HTTP_HOST");
    if (host !== null) return checkHost(host);
    const name = this.META.require("SERVER_NAME");
    return checkHost(this.getPort() === (this.isSecure() ? "443" : "80") ? name : `${name}:${this.getPort()}`);
  }

  /** The server's port, as text. */
  getPort(): string {
    const forwarded = settings.USE_X_FORWARDED_PORT ? this.META.get("HTTP_X_FORWARDED_PORT") : null;
    return forwarded ?? str(this.META.require("SERVER_PORT"));
  }

  /** The path with the query string, percent-encoded: `"/books/?page=2"`. */
  getFullPath(options: FullPathOptions = {}): string {
    return this.#withQuery(this.path, options);
  }

  /** As `getFullPath`, from `pathInfo`. */
  getFullPathInfo(options: FullPathOptions = {}): string {
    return this.#withQuery(this.pathInfo, options);
  }

  #withQuery(path: string, options: FullPathOptions): string {
    checkOptions("HttpRequest.get_full_path", options, ["forceAppendSlash"]);
    const query = this.META.get("QUERY_STRING", "");
    const slash = options.forceAppendSlash && !path.endsWith("/") ? "/" : "";
    return escapeUriPath(path) + slash + (query && `?${iriToUri(query)}`);
  }

  /** A full URL with scheme and host: that of `location` as a link on this page, or this request's own. */
  buildAbsoluteUri(location: string | LazyString | null = null): string {
    const origin = () => `${this.scheme}://${this.getHost()}`;
    if (location === null) return iriToUri(origin() + this.getFullPath());
    const link = str(location);
    const { scheme, netloc, path } = urlsplit(link);
    if (scheme && netloc) return iriToUri(link);
    const isPlainPath = !scheme && !netloc && path.startsWith("/") && !/\/\.\.?\//.test(path);
    return iriToUri(isPlainPath ? origin() + link.replace(/^\/\//, "") : urljoin(origin() + this.path, link));
  }
}
