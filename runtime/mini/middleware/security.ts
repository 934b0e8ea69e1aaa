import { settings } from "../conf";
import { type HttpRequest, type HttpResponseBase, HttpResponsePermanentRedirect } from "../http";
import { compileRegex } from "../python/regex";
import { turnBack } from "../trace";
import { MiddlewareMixin } from "../utils/deprecation";

function isExempt(request: HttpRequest): boolean {
  const path = request.path.replace(/^\/+/, "");
  return settings.SECURE_REDIRECT_EXEMPT.some(
    (pattern) => path.search(typeof pattern === "string" ? compileRegex(pattern) : pattern) >= 0,
  );
}

function transportSecurity(): string {
  const subdomains = settings.SECURE_HSTS_INCLUDE_SUBDOMAINS ? "; includeSubDomains" : "";
  return `max-age=${settings.SECURE_HSTS_SECONDS}${subdomains}${settings.SECURE_HSTS_PRELOAD ? "; preload" : ""}`;
}

function referrerPolicy(): string {
  const policy = settings.SECURE_REFERRER_POLICY ?? [];
  return (typeof policy === "string" ? policy.split(",").map((value) => value.trim()) : policy).join(",");
}

/** Adds the protective headers that the `SECURE_…` settings ask for, and can send plain HTTP to HTTPS. */
export class SecurityMiddleware extends MiddlewareMixin {
  override processRequest(request: HttpRequest): HttpResponseBase | null {
    if (!settings.SECURE_SSL_REDIRECT || request.isSecure() || isExempt(request)) return null;
    const url = `https://${settings.SECURE_SSL_HOST || request.getHost()}${request.getFullPath()}`;
    turnBack("The request did not use HTTPS.");
    return new HttpResponsePermanentRedirect(url);
  }

  override processResponse(request: HttpRequest, response: HttpResponseBase): HttpResponseBase {
    const headers = {
      "Strict-Transport-Security": settings.SECURE_HSTS_SECONDS && request.isSecure() && transportSecurity(),
      "X-Content-Type-Options": settings.SECURE_CONTENT_TYPE_NOSNIFF && "nosniff",
      "Referrer-Policy": referrerPolicy(),
      "Cross-Origin-Opener-Policy": settings.SECURE_CROSS_ORIGIN_OPENER_POLICY,
    };
    for (const [name, value] of Object.entries(headers)) if (value) response.setdefault(name, value);
    return response;
  }
}
