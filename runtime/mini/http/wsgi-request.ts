import { decodeLatin1, decodeUtf8, encodeLatin1 } from "../../protocol/bytes";
import type { WireRequest } from "../../protocol/http";
import { settings } from "../conf";
import { isCharset } from "../python/charsets";
import { catching, ValueError } from "../python/errors";
import { unquoteToBytes } from "../python/urllib";
import { int } from "../python/values";
import { Dict } from "../utils/datastructures";
import { repercentBrokenUnicode } from "../utils/encoding";
import { parseHeaderParameters } from "../utils/http";
import { parseCookie } from "./cookie";
import { HttpHeaders } from "./http-headers";
import { QueryDict } from "./query-dict";
import { HttpRequest } from "./request";

/** What a WSGI server hands to Django. As on the wire, each character of a value stands for one byte. */
function environOf({ method, url, headers }: WireRequest): Dict<string> {
  const { protocol, hostname, port } = new URL(url);
  // Taken from the text, because `URL` would tidy both.
  const [, path = "", query = ""] = /^[^/]*\/\/[^/?]*([^?]*)\??(.*)$/s.exec(url) ?? [];
  const environ = new Dict({
    REQUEST_METHOD: method,
    SCRIPT_NAME: "",
    PATH_INFO: decodeLatin1(unquoteToBytes(path)),
    QUERY_STRING: query,
    SERVER_NAME: hostname,
    SERVER_PORT: port || (protocol === "https:" ? "443" : "80"),
    SERVER_PROTOCOL: "HTTP/1.1",
    REMOTE_ADDR: "127.0.0.1",
    "wsgi.url_scheme": protocol.slice(0, -1),
  });
  for (const [name, value] of headers) {
    // `X_Token` could pose as `X-Token` in META, so Django's own server drops it.
    if (name.includes("_")) continue;
    const key = HttpHeaders.toWsgiName(name);
    const separator = key === "HTTP_COOKIE" ? "; " : ",";
    environ.set(key, environ.has(key) ? environ.require(key) + separator + value : value);
  }
  return environ;
}

/** The request that a view gets from the server. */
export class WSGIRequest extends HttpRequest {
  constructor(wire: WireRequest) {
    const environ = environOf(wire);
    const length = catching([ValueError], () => int(environ.get("CONTENT_LENGTH", "0")), 0);
    super(wire.body.slice(0, Math.max(length, 0)));

    const scriptName = settings.FORCE_SCRIPT_NAME ?? "";
    this.META = environ;
    this.method = wire.method.toUpperCase();
    this.pathInfo = repercentBrokenUnicode(encodeLatin1(environ.require("PATH_INFO"))) || "/";
    this.path = scriptName.replace(/\/+$/, "") + this.pathInfo;
    environ.update({ PATH_INFO: this.pathInfo, SCRIPT_NAME: scriptName });
    this.COOKIES = parseCookie(decodeUtf8(encodeLatin1(environ.get("HTTP_COOKIE", ""))));
    [this.contentType, this.contentParams] = parseHeaderParameters(environ.get("CONTENT_TYPE", ""));
    const charset = this.contentParams.get("charset");
    if (charset !== null && isCharset(charset)) this.encoding = charset;
  }

  /** Another name for `META`. */
  get environ(): Dict<string> {
    return this.META;
  }

  protected override parseQuery(): QueryDict {
    return new QueryDict(encodeLatin1(this.META.get("QUERY_STRING", "")), { encoding: this.encoding });
  }
}
