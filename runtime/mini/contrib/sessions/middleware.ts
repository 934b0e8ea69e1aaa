import { settings } from "../../conf";
import type { HttpRequest, HttpResponseBase } from "../../http";
import { typeName } from "../../python/values";
import { patchVaryHeaders } from "../../utils/cache";
import { MiddlewareMixin } from "../../utils/deprecation";
import { httpDate } from "../../utils/http";
import { importModule } from "../../utils/module_loading";
import { SessionBase, UpdateError } from "./backends/base";
import { SessionInterrupted } from "./exceptions";

function cookieScope() {
  const { SESSION_COOKIE_PATH: path, SESSION_COOKIE_DOMAIN: domain, SESSION_COOKIE_SAMESITE: samesite } = settings;
  return { path, domain, samesite };
}

function cookieLifetime(session: SessionBase): { maxAge?: number; expires?: string } {
  if (session.getExpireAtBrowserClose()) return {};
  const maxAge = session.getExpiryAge();
  if (typeof maxAge === "object")
    throw new TypeError(`unsupported operand type(s) for +: 'float' and '${typeName(maxAge)}'`);
  return { maxAge, expires: httpDate(Date.now() / 1000 + maxAge) };
}

/** Returns whether the cookie was sent. */
function saveAndSendCookie(session: SessionBase, response: HttpResponseBase): boolean {
  const lifetime = cookieLifetime(session);
  // What a failed view did to the session may be only half done.
  if (response.statusCode >= 500) return false;
  try {
    session.save();
  } catch (error) {
    if (!(error instanceof UpdateError)) throw error;
    throw new SessionInterrupted(
      "The request's session was deleted before the request completed. The user may have logged out in a concurrent request, for example.",
    );
  }
  const flags = { secure: settings.SESSION_COOKIE_SECURE, httponly: settings.SESSION_COOKIE_HTTPONLY };
  response.setCookie(settings.SESSION_COOKIE_NAME, session.sessionKey, { ...lifetime, ...cookieScope(), ...flags });
  return true;
}

/** Adds `request.session`. On the way out it saves a session that has changed, and sends its cookie. */
export class SessionMiddleware extends MiddlewareMixin {
  readonly SessionStore = importModule<{ SessionStore: typeof SessionBase }>(settings.SESSION_ENGINE).SessionStore;

  override processRequest(request: HttpRequest): undefined {
    request.session = new this.SessionStore(request.COOKIES.get(settings.SESSION_COOKIE_NAME));
  }

  override processResponse(request: HttpRequest, response: HttpResponseBase): HttpResponseBase {
    const { session } = request;
    if (!(session instanceof SessionBase)) return response;
    let dependsOnCookie = session.accessed;
    if (!session.isEmpty()) {
      const mustSave = session.modified || settings.SESSION_SAVE_EVERY_REQUEST;
      if (mustSave && saveAndSendCookie(session, response)) dependsOnCookie = true;
    } else if (request.COOKIES.has(settings.SESSION_COOKIE_NAME)) {
      response.deleteCookie(settings.SESSION_COOKIE_NAME, cookieScope());
      dependsOnCookie = true;
    }
    if (dependsOnCookie) patchVaryHeaders(response, ["Cookie"]);
    return response;
  }
}
