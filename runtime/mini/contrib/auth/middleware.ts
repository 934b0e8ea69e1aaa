import { ImproperlyConfigured } from "../../core/exceptions";
import type { HttpRequest, HttpResponseBase } from "../../http";
import { turnBack } from "../../trace";
import { MiddlewareMixin } from "../../utils/deprecation";
import { getUser } from "./index";
import { type LoginOptions, sendToLogin } from "./login-redirect";
import { lazyUser } from "./request-user";

/** Sets `request.user`, which is looked up only when it is used. It must come after `SessionMiddleware`. */
export class AuthenticationMiddleware extends MiddlewareMixin {
  override processRequest(request: HttpRequest): undefined {
    if (!Object.hasOwn(request, "session")) {
      throw new ImproperlyConfigured(
        "The Django authentication middleware requires session middleware to be installed. Edit your MIDDLEWARE setting to insert 'django.contrib.sessions.middleware.SessionMiddleware' before 'django.contrib.auth.middleware.AuthenticationMiddleware'.",
      );
    }
    request.user = lazyUser(() => getUser(request));
  }
}

/** Sends every visitor who is not logged in to the login page, except for views marked `loginNotRequired`. */
export class LoginRequiredMiddleware extends MiddlewareMixin {
  override processView(request: HttpRequest, view: object): HttpResponseBase | null {
    const { loginRequired = true, loginUrl, redirectFieldName } = view as LoginOptions & { loginRequired?: boolean };
    if (!loginRequired || request.user.isAuthenticated) return null;
    turnBack("The visitor is not logged in.");
    return sendToLogin(request, { loginUrl, redirectFieldName });
  }
}
