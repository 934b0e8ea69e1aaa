import type { HttpRequest } from "../../http";
import { CsrfViewMiddleware, getToken } from "../../middleware/csrf";
import { CsrfTokenProvider } from "../../middleware/csrf/token-provider";
import { makeDecorator, middlewareDecorator, type ViewDecorator } from "./make-decorator";

class CsrfCookieSetter extends CsrfTokenProvider {
  override processView(request: HttpRequest): void {
    getToken(request);
  }
}

/** Lets requests reach this view without a CSRF token. Any site can then make a visitor's browser post to it. */
export const csrfExempt: ViewDecorator = makeDecorator("csrf_exempt", ({ proceed }) => proceed(), { csrfExempt: true });
/** Does for one view what `CsrfViewMiddleware` does for all. */
export const csrfProtect: ViewDecorator = middlewareDecorator("csrf_protect", CsrfViewMiddleware);
/** Makes `{% csrf_token %}` work in this view without the middleware. It refuses no request. */
export const requiresCsrfToken: ViewDecorator = middlewareDecorator("requires_csrf_token", CsrfTokenProvider);
/** Sets the CSRF cookie even if the page has no form, so that its scripts can read the token. */
export const ensureCsrfCookie: ViewDecorator = middlewareDecorator("ensure_csrf_cookie", CsrfCookieSetter);
