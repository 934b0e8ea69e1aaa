// Each check gives Django's reason for refusing a request, or null when it has none.

import { settings } from "../../conf";
import { DisallowedHost } from "../../core/exceptions";
import type { HttpRequest } from "../../http";
import { catching, ValueError } from "../../python/errors";
import { title } from "../../python/strings";
import { urlsplit, urlunsplit } from "../../python/urllib";
import { repr } from "../../python/values";
import { constantTimeCompare } from "../../utils/crypto";
import { isSameDomain } from "../../utils/http";
import { storedToken } from "./token-provider";
import { faultIn, secretIn } from "./tokens";

const ownHost = (request: HttpRequest): string | null => catching([DisallowedHost], () => request.getHost(), null);
const parse = (url: string) => catching([ValueError], () => urlsplit(url), null);

/** `https://*.example.com` trusts the host pattern `.example.com`. */
const hostPattern = (trustedOrigin: string): string => urlsplit(trustedOrigin).netloc.replace(/^\*+/, "");

function objectionToOrigin(request: HttpRequest, origin: string): string | null {
  const host = ownHost(request);
  const parts = parse(origin);
  const trusts = (trusted: string): boolean =>
    trusted.includes("*")
      ? parts?.scheme === urlsplit(trusted).scheme && isSameDomain(parts.netloc, hostPattern(trusted))
      : trusted === origin;
  const isOwn = host !== null && origin === `${request.isSecure() ? "https" : "http"}://${host}`;
  if (isOwn || settings.CSRF_TRUSTED_ORIGINS.some(trusts)) return null;
  return `Origin checking failed - ${origin} does not match any trusted origins.`;
}

/** The hosts that share the cookie, which may therefore refer to this one. */
function cookieHosts(request: HttpRequest): string | null {
  const domain = settings.CSRF_USE_SESSIONS ? settings.SESSION_COOKIE_DOMAIN : settings.CSRF_COOKIE_DOMAIN;
  if (domain === null) return ownHost(request);
  const port = request.getPort();
  return port === "80" || port === "443" ? domain : `${domain}:${port}`;
}

function objectionToReferer(request: HttpRequest): string | null {
  const failed = (why: string): string => `Referer checking failed - ${why}.`;
  const header = request.META.get("HTTP_REFERER");
  if (header === null) return failed("no Referer");
  const referer = parse(header);
  if (!referer?.scheme || !referer.netloc) return failed("Referer is malformed");
  if (referer.scheme !== "https") return failed("Referer is insecure while host is secure");
  const patterns = [...settings.CSRF_TRUSTED_ORIGINS.map(hostPattern), cookieHosts(request) ?? ""];
  if (patterns.some((pattern) => isSameDomain(referer.netloc, pattern))) return null;
  return failed(`${urlunsplit(referer)} does not match any trusted origins`);
}

function objectionToToken(request: HttpRequest): string | null {
  const stored = storedToken(request);
  if (stored === null) return "CSRF cookie not set.";
  if (faultIn(stored)) return `CSRF cookie ${faultIn(stored)}.`;

  const posted = request.method === "POST" ? request.POST.get("csrfmiddlewaretoken", "") : "";
  const token = posted || request.META.get(settings.CSRF_HEADER_NAME);
  if (token === null) return "CSRF token missing.";
  const fault = faultIn(token) ?? (constantTimeCompare(secretIn(token), secretIn(stored)) ? null : "incorrect");
  const header = title(settings.CSRF_HEADER_NAME.replace(/^HTTP_/, "").replaceAll("_", "-"));
  return fault && `CSRF token from ${posted ? "POST" : `the ${repr(header)} HTTP header`} ${fault}.`;
}

export function objectionTo(request: HttpRequest): string | null {
  const origin = request.META.get("HTTP_ORIGIN");
  const toSender =
    origin !== null ? objectionToOrigin(request, origin) : request.isSecure() && objectionToReferer(request);
  return toSender || objectionToToken(request);
}
