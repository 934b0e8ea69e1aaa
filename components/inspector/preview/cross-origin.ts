import { type Header, headerValue, headerValues, type WireResponse } from "@/runtime/protocol/http";
import { mediaType } from "@/runtime/visitor/content";
import type { RequestMode } from "@/runtime/visitor/types";

/** The Fetch standard's forbidden request headers: only the browser writes these. */
const FORBIDDEN =
  /^(accept-charset|accept-encoding|access-control-request-.*|connection|content-length|cookie2?|date|dnt|expect|host|keep-alive|origin|referer|set-cookie|te|trailer|transfer-encoding|upgrade|user-agent|via|proxy-.*|sec-.*)$/i;
const SIMPLE_TYPE = /^(application\/x-www-form-urlencoded|multipart\/form-data|text\/plain)\s*(;|$)/i;
const ALWAYS_EXPOSED = /^(cache-control|content-(language|length|type)|expires|last-modified|pragma)$/i;

export const SIMPLE_METHODS = ["GET", "HEAD", "POST"];

export function isScriptsHeader([name]: Header): boolean {
  return !FORBIDDEN.test(name);
}

/** Whether a form could have sent this header, so that no preflight is needed for it. */
export function isSimpleHeader([name, value]: Header): boolean {
  return /^content-type$/i.test(name) ? SIMPLE_TYPE.test(value) : /^(accept|(accept|content)-language)$/i.test(name);
}

export function lists(response: WireResponse, header: string, item: string, withCookies: boolean): boolean {
  const items = headerValues(response.headers, header).flatMap((value) => value.toLowerCase().split(/\s*,\s*/));
  return items.includes(item.toLowerCase()) || (!withCookies && items.includes("*"));
}

export function allowsOrigin({ headers }: WireResponse, origin: string, withCookies: boolean): boolean {
  const allowed = headerValues(headers, "Access-Control-Allow-Origin").join();
  if (!withCookies) return allowed === "*" || allowed === origin;
  return allowed === origin && headerValue(headers, "Access-Control-Allow-Credentials") === "true";
}

export function exposedHeaders(response: WireResponse, crossOrigin: boolean, withCookies: boolean): Header[] {
  return response.headers.filter(([name]) => {
    if (/^set-cookie2?$/i.test(name)) return false;
    return (
      !crossOrigin || ALWAYS_EXPOSED.test(name) || lists(response, "Access-Control-Expose-Headers", name, withCookies)
    );
  });
}

const TYPES: Partial<Record<RequestMode, RegExp>> = {
  style: /^text\/css$/,
  script: /^(text|application)\/(x-)?(java|ecma)script$/,
  image: /^(image|audio|video|font)\//,
};

/**
 * Whether a page may use a response as a stylesheet, script or image. The frame is handed the bytes, so across origins
 * the type must be right: otherwise a page could read another site's HTML by asking for it as an image.
 */
export function suitsMode(response: WireResponse, mode: RequestMode, crossOrigin: boolean): boolean {
  if (TYPES[mode]?.test(mediaType(response.headers))) return true;
  if (crossOrigin || mode === "style") return false;
  return mode === "image" || headerValue(response.headers, "X-Content-Type-Options") !== "nosniff";
}
