import { settings } from "../../conf";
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
  /** The query parameter that carries the way back, unless the view names its own. */
  redirectFieldName: string | null = "next";

  override processView(request: HttpRequest, view: object): HttpResponseBase | null {
    const { loginRequired = true } = view as { loginRequired?: boolean };
    if (!loginRequired || request.user.isAuthenticated) return null;
    turnBack("The visitor is not logged in.");
    return this.handleNoPermission(request, view);
  }

  getLoginUrl(view: LoginOptions): string {
    return String(view.loginUrl || settings.LOGIN_URL);
  }

  getRedirectFieldName({ redirectFieldName = this.redirectFieldName }: LoginOptions): string | null {
    return redirectFieldName;
  }

  /** The answer to a visitor who is not logged in. */
  handleNoPermission(request: HttpRequest, view: LoginOptions): HttpResponseBase {
    return sendToLogin(request, {
      loginUrl: this.getLoginUrl(view),
      redirectFieldName: this.getRedirectFieldName(view),
    });
  }
}
