import { settings } from "../../conf";
import { ImproperlyConfigured } from "../../core/exceptions";
import type { HttpRequest, HttpResponseBase } from "../../http";
import { patchVaryHeaders } from "../../utils/cache/vary";
import { MiddlewareMixin } from "../../utils/deprecation";
import { faultIn, metaOf, rotateToken, secretIn } from "./tokens";

const SESSION_KEY = "_csrftoken";

/** What the visitor's cookie, or session, holds. */
export function storedToken(request: HttpRequest): string | null {
  if (!settings.CSRF_USE_SESSIONS) return request.COOKIES.get(settings.CSRF_COOKIE_NAME);
  if (request.session) return request.session.get(SESSION_KEY) as string | null;
  throw new ImproperlyConfigured(
    "CSRF_USE_SESSIONS is enabled, but request.session is not set. SessionMiddleware must appear before CsrfViewMiddleware in MIDDLEWARE.",
  );
}

function store(request: HttpRequest, response: HttpResponseBase, secret: string): void {
  if (settings.CSRF_USE_SESSIONS) {
    if (request.session.get(SESSION_KEY) !== secret) request.session.set(SESSION_KEY, secret);
    return;
  }
  response.setCookie(settings.CSRF_COOKIE_NAME, secret, {
    maxAge: settings.CSRF_COOKIE_AGE,
    domain: settings.CSRF_COOKIE_DOMAIN,
    path: settings.CSRF_COOKIE_PATH,
    secure: settings.CSRF_COOKIE_SECURE,
    httponly: settings.CSRF_COOKIE_HTTPONLY,
    samesite: settings.CSRF_COOKIE_SAMESITE,
  });
  patchVaryHeaders(response, ["Cookie"]);
}

/** The half of CSRF protection that refuses nothing: it reads the visitor's secret, and stores it when a page uses it. */
export class CsrfTokenProvider extends MiddlewareMixin {
  override processRequest(request: HttpRequest): void {
    const token = storedToken(request);
    if (token === null) return;
    if (faultIn(token)) rotateToken(request);
    else request.META.set("CSRF_COOKIE", secretIn(token));
  }

  override processResponse(request: HttpRequest, response: HttpResponseBase): HttpResponseBase {
    if (metaOf(request).get("CSRF_COOKIE_NEEDS_UPDATE")) {
      store(request, response, request.META.require("CSRF_COOKIE"));
      metaOf(request).set("CSRF_COOKIE_NEEDS_UPDATE", false);
    }
    return response;
  }
}
