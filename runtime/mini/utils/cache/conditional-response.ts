import { md5 } from "@noble/hashes/legacy.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { type HttpRequest, HttpResponse, type HttpResponseBase, HttpResponseNotModified } from "../../http";
import { parseEtags, parseHttpDateSafe, quoteEtag } from "../http";
import { logResponse } from "../log";

/** What identifies the current version of a page. `lastModified` is in seconds since 1970. */
type Version = { etag?: string | null; lastModified?: number | null };

const KEPT_IN_304 = ["Cache-Control", "Content-Location", "Date", "ETag", "Expires", "Last-Modified", "Vary"];

/** Sets the `ETag` to a hash of the body, unless the body is empty or streamed. */
export function setResponseEtag<Response extends HttpResponseBase>(response: Response): Response {
  const body = response instanceof HttpResponse ? response.content : null;
  if (body?.length) response.set("ETag", quoteEtag(bytesToHex(md5(body))));
  return response;
}

/** Whether the page is still the one that the client means to change. A list of tags overrules a date. */
function isAsExpected({ META }: HttpRequest, { etag, lastModified }: Version): boolean {
  const tags = parseEtags(META.get("HTTP_IF_MATCH", ""));
  if (tags.length > 0) return !!etag && (tags[0] === "*" || (!etag.startsWith("W/") && tags.includes(etag)));
  const since = parseHttpDateSafe(META.get("HTTP_IF_UNMODIFIED_SINCE"));
  return !since || (!!lastModified && lastModified <= since);
}

function statusFor(request: HttpRequest, version: Version): 304 | 412 | null {
  if (!isAsExpected(request, version)) return 412;
  const { etag, lastModified } = version;
  const isRead = request.method === "GET" || request.method === "HEAD";
  const tags = parseEtags(request.META.get("HTTP_IF_NONE_MATCH", ""));
  if (tags.length > 0) {
    const opaque = (tag: string): string => tag.replace(/^W\//, "");
    if (!etag || !tags.some((tag) => tag === "*" || opaque(tag) === opaque(etag))) return null;
    return isRead ? 304 : 412;
  }
  const since = parseHttpDateSafe(request.META.get("HTTP_IF_MODIFIED_SINCE"));
  return isRead && since && lastModified && lastModified <= since ? 304 : null;
}

/** A 304 or a 412 if the request's `If-…` headers call for one, and otherwise `response`. */
export function getConditionalResponse(
  request: HttpRequest,
  { response = null, ...version }: Version & { response?: HttpResponseBase | null } = {},
): HttpResponseBase | null {
  if (response && (response.statusCode < 200 || response.statusCode >= 300)) return response;
  const status = statusFor(request, version);
  if (status === null) return response;
  if (status === 412) {
    const failed = new HttpResponse("", { status });
    logResponse(`Precondition Failed: ${request.path}`, { response: failed });
    return failed;
  }
  const notModified = new HttpResponseNotModified();
  for (const name of KEPT_IN_304) if (response?.has(name)) notModified.set(name, response.require(name));
  if (response) notModified.cookies = response.cookies;
  return notModified;
}
