import { settings } from "../conf";
import { PermissionDenied } from "../core/exceptions";
import { type HttpRequest, type HttpResponse, type HttpResponseBase, HttpResponsePermanentRedirect } from "../http";
import { RuntimeError } from "../python/errors";
import { turnBack } from "../trace";
import { isValidPath } from "../urls";
import { MiddlewareMixin } from "../utils/deprecation";
import { escapeLeadingSlashes } from "../utils/http";

const METHODS_WITH_DATA = ["POST", "PUT", "PATCH", "DELETE"];

/** Checks the host, redirects to the URL with a final slash (`APPEND_SLASH`), and sets `Content-Length`. */
export class CommonMiddleware extends MiddlewareMixin {
  /** The class of the redirects that it answers with. */
  responseRedirectClass: new (url: string) => HttpResponseBase = HttpResponsePermanentRedirect;

  override processRequest(request: HttpRequest): HttpResponseBase | null {
    const agent = request.META.get("HTTP_USER_AGENT");
    if (agent !== null && settings.DISALLOWED_USER_AGENTS.some((pattern) => agent.search(pattern) >= 0)) {
      throw new PermissionDenied("Forbidden user agent");
    }
    // Asking for the host is what checks it against ALLOWED_HOSTS.
    const host = request.getHost();
    if (!settings.PREPEND_WWW || host.startsWith("www.")) return null;
    const path = this.shouldRedirectWithSlash(request) ? this.getFullPathWithSlash(request) : request.getFullPath();
    turnBack('The host lacks "www.".');
    return new this.responseRedirectClass(`${request.scheme}://www.${host}${path}`);
  }

  /** Whether the path matches no pattern as it is, and would with a slash at its end. */
  shouldRedirectWithSlash({ pathInfo, urlconf }: HttpRequest): boolean {
    const matchOf = (path: string) => isValidPath(path, urlconf as string | undefined);
    if (!settings.APPEND_SLASH || pathInfo.endsWith("/") || matchOf(pathInfo)) return false;
    const match = matchOf(`${pathInfo}/`);
    return match ? ((match.func as { shouldAppendSlash?: boolean }).shouldAppendSlash ?? true) : false;
  }

  /** Where to redirect to. While `DEBUG` is on, it throws for a request whose data a redirect would lose. */
  getFullPathWithSlash(request: HttpRequest): string {
    const { method } = request;
    const path = escapeLeadingSlashes(request.getFullPath({ forceAppendSlash: true }));
    if (!settings.DEBUG || !METHODS_WITH_DATA.includes(method)) return path;
    throw new RuntimeError(
      `You called this URL via ${method}, but the URL doesn't end in a slash and you have APPEND_SLASH set. ` +
        `Django can't redirect to the slash URL while maintaining ${method} data. Change your form to point to ` +
        `${request.getHost()}${path} (note the trailing slash), or set APPEND_SLASH=False in your Django settings.`,
    );
  }

  override processResponse(request: HttpRequest, response: HttpResponseBase): HttpResponseBase {
    if (response.statusCode === 404 && this.shouldRedirectWithSlash(request)) {
      return new this.responseRedirectClass(this.getFullPathWithSlash(request));
    }
    if (!response.streaming) response.setdefault("Content-Length", String((response as HttpResponse).content.length));
    return response;
  }
}
