import {
  type HttpRequest,
  HttpResponseBadRequest,
  type HttpResponseBase,
  HttpResponseForbidden,
  HttpResponseNotFound,
  HttpResponseServerError,
} from "../http";
import { CsrfTokenProvider } from "../middleware/csrf/token-provider";
import { quote } from "../python/urllib";
import { Resolver404 } from "../urls";
import type { MaybePromise } from "../utils/maybe-promise";
import { renderErrorTemplate } from "./error-template";

type Details = { exception: Error };

function plainPage(title: string, details = ""): string {
  return `\n<!doctype html>\n<html lang="en">\n<head>\n  <title>${title}</title>\n</head>\n<body>\n  <h1>${title}</h1><p>${details}</p>\n</body>\n</html>\n`;
}

/** An error page may hold a form, even when the CSRF middleware never saw the request. */
function withCsrfToken(request: HttpRequest, makePage: () => HttpResponseBase): MaybePromise<HttpResponseBase> {
  return new CsrfTokenProvider(makePage).call(request);
}

/** The 404 view when `DEBUG` is off. It renders `404.html`, with `request_path` and `exception`, if there is one. */
export function pageNotFound(request: HttpRequest, { exception }: Details): MaybePromise<HttpResponseBase> {
  const reason = exception instanceof Resolver404 ? exception.name : exception.message || exception.name;
  return withCsrfToken(request, () => {
    const own = renderErrorTemplate("404.html", { request_path: quote(request.path), exception: reason }, request);
    return new HttpResponseNotFound(
      own ?? plainPage("Not Found", "The requested resource was not found on this server."),
    );
  });
}

/** The 500 view when `DEBUG` is off. It renders `500.html`, with an empty context, if there is one. */
export function serverError(request: HttpRequest): MaybePromise<HttpResponseBase> {
  return withCsrfToken(
    request,
    () => new HttpResponseServerError(renderErrorTemplate("500.html", {}) ?? plainPage("Server Error (500)")),
  );
}

/** The 400 view. It renders `400.html` if there is one. */
export function badRequest(request: HttpRequest): MaybePromise<HttpResponseBase> {
  return withCsrfToken(
    request,
    () => new HttpResponseBadRequest(renderErrorTemplate("400.html", {}, request) ?? plainPage("Bad Request (400)")),
  );
}

/** The 403 view. It renders `403.html`, with `exception`, if there is one. */
export function permissionDenied(request: HttpRequest, { exception }: Details): MaybePromise<HttpResponseBase> {
  return withCsrfToken(request, () => {
    const own = renderErrorTemplate("403.html", { exception: exception.message }, request);
    return new HttpResponseForbidden(own ?? plainPage("403 Forbidden"));
  });
}
