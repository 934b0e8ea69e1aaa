import { headerValue, type WireResponse } from "../protocol/http";
import { resolveAddress, resolveLocation } from "./address";
import type { CookieAccess } from "./cookies/access";
import { refererFor, referrerPolicyOf } from "./referrer";
import { RequestError } from "./request-error";
import type { PendingExchange, VisitorRequest } from "./types";

/** One request of a chain of redirects. */
export type Hop = {
  asked: PendingExchange["asked"];
  referer: string | null;
  /** True once a redirect has crossed origins, after which `Origin` vouches for nobody. */
  crossedOrigins: boolean;
};

export const HTTP_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const BODY_HEADERS = /^content-(type|length|encoding|language|location)$/i;
const ORIGIN_BOUND_HEADERS = /^(authorization|cookie|host)$/i;

export function isReading(method: string): boolean {
  return method === "GET" || method === "HEAD";
}

export function firstHop(request: VisitorRequest): Hop {
  const method = (request.method ?? "GET").trim().toUpperCase();
  if (!HTTP_TOKEN.test(method)) {
    throw new RequestError(`\`${request.method}\` is not a method. A method is one word, such as GET or POST.`);
  }
  const mode = request.mode ?? "navigate";
  const url = resolveAddress(request.url);
  const usualPage = mode === "navigate" && isReading(method) ? null : url;
  const page = request.from === undefined ? usualPage : request.from === null ? null : resolveAddress(request.from);
  return {
    asked: { ...request, method, mode, url: url.href, from: page?.href ?? null },
    referer: page && refererFor(page, url, request.referrerPolicy),
    crossedOrigins: false,
  };
}

/** Where a response redirects to, or null. Throws `RequestError` for a `Location` that cannot be requested. */
export function redirectTarget(response: WireResponse, requestUrl: string): URL | null {
  const location = headerValue(response.headers, "Location");
  if (!REDIRECT_STATUSES.includes(response.status) || !location) return null;
  return resolveLocation(location, requestUrl);
}

export function nextHop({ asked, referer, crossedOrigins }: Hop, response: WireResponse, target: URL): Hop {
  const becomesGet =
    response.status === 303 ? !isReading(asked.method) : response.status <= 302 && asked.method === "POST";
  const crosses = target.origin !== new URL(asked.url).origin;
  const referrerPolicy = referrerPolicyOf(response.headers) ?? asked.referrerPolicy;
  const headers = asked.headers?.filter(
    ([name]) => !(becomesGet && BODY_HEADERS.test(name)) && !(crosses && ORIGIN_BOUND_HEADERS.test(name)),
  );
  return {
    asked: {
      ...asked,
      url: target.href,
      headers,
      referrerPolicy,
      ...(becomesGet && { method: "GET", body: undefined }),
    },
    referer: referer && refererFor(new URL(referer), target, referrerPolicy),
    crossedOrigins: crossedOrigins || crosses,
  };
}

export function cookieAccessOf({ asked }: Hop): CookieAccess {
  const url = new URL(asked.url);
  const from = asked.from === null ? null : new URL(asked.from);
  const policy = asked.credentials ?? (asked.mode === "fetch" ? "same-origin" : "include");
  const credentials = policy === "include" || (policy === "same-origin" && (from ?? url).origin === url.origin);
  return { url, from, method: asked.method, navigation: asked.mode === "navigate", script: false, credentials };
}
