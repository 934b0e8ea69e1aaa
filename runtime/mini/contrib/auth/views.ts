import { settings } from "../../conf";
import { type HttpRequest, type HttpResponseBase, HttpResponseRedirect } from "../../http";
import { ValueError } from "../../python/errors";
import { resolveUrl } from "../../shortcuts";
import type { Captures } from "../../urls";
import { methodDecorator } from "../../utils/decorators";
import type { LazyString } from "../../utils/functional";
import { urlHasAllowedHostAndScheme } from "../../utils/http";
import type { MaybePromise } from "../../utils/maybe-promise";
import { neverCache } from "../../views/decorators/cache";
import { csrfProtect } from "../../views/decorators/csrf";
import { TemplateView } from "../../views/generic/base";
import { FormView } from "../../views/generic/edit";
import type { FormClass } from "../../views/generic/form-handling";
import { AuthenticationForm } from "./forms";
import { login, logout } from "./index";

export { redirectToLogin } from "./login-redirect";

type Answer = MaybePromise<HttpResponseBase>;
type Context = Record<string, unknown>;
type Redirecting = { request: HttpRequest; redirectFieldName: string; getSuccessUrlAllowedHosts(): Set<string> };

/** Where `next` points, or nothing if that is another site. */
function safeNext(view: Redirecting): string {
  const { request, redirectFieldName } = view;
  const next = request.POST.get(redirectFieldName) ?? request.GET.get(redirectFieldName) ?? "";
  const hosts = view.getSuccessUrlAllowedHosts();
  return urlHasAllowedHostAndScheme(next, hosts, { requireHttps: request.isSecure() }) ? next : "";
}

function siteContext(request: HttpRequest): Context {
  const host = request.getHost();
  return {
    site: Object.assign(Object.create({ toString: () => host }), { domain: host, name: host }),
    site_name: host,
  };
}

/** Shows the login form with `registration/login.html`, logs the user in, and redirects to `next`. */
export class LoginView extends FormView<AuthenticationForm> {
  override templateName: string | null = "registration/login.html";
  override formClass: FormClass | null = AuthenticationForm;
  /** A form to use in place of `AuthenticationForm`. */
  authenticationForm: FormClass | null = null;
  /** Where to go when there is no `next`. `settings.LOGIN_REDIRECT_URL` if null. */
  nextPage: string | LazyString | null = null;
  redirectFieldName = "next";
  /** Further hosts that `next` may point to. */
  successUrlAllowedHosts: Iterable<string> = [];
  /** True redirects a user who is logged in already, in place of showing the form. */
  redirectAuthenticatedUser = false;

  override dispatch(request: HttpRequest, captures: Captures = {}): Answer {
    if (!this.redirectAuthenticatedUser || !request.user.isAuthenticated) return super.dispatch(request, captures);
    const url = this.getSuccessUrl();
    if (url !== request.path) return new HttpResponseRedirect(url);
    throw new ValueError(
      "Redirection loop for authenticated user detected. Check that your LOGIN_REDIRECT_URL doesn't point to a login page.",
    );
  }

  /** Where `next` points, or nothing if that is another site. */
  getRedirectUrl(): string {
    return safeNext(this);
  }

  /** The hosts that `next` may point to. */
  getSuccessUrlAllowedHosts(): Set<string> {
    return new Set([this.request.getHost(), ...this.successUrlAllowedHosts]);
  }

  getDefaultRedirectUrl(): string {
    return resolveUrl(this.nextPage || settings.LOGIN_REDIRECT_URL);
  }

  override getSuccessUrl(): string {
    return this.getRedirectUrl() || this.getDefaultRedirectUrl();
  }

  override getFormClass(): FormClass {
    return this.authenticationForm ?? super.getFormClass();
  }

  override getFormKwargs(): Context {
    return { ...super.getFormKwargs(), request: this.request };
  }

  override formValid(form: AuthenticationForm): Answer {
    login(this.request, form.getUser());
    return new HttpResponseRedirect(this.getSuccessUrl());
  }

  override getContextData(kwargs: Context = {}): Context {
    const own = { [this.redirectFieldName]: this.getRedirectUrl(), ...siteContext(this.request) };
    return { ...super.getContextData(kwargs), ...own, ...this.extraContext };
  }
}

/** Logs the user out on POST, then redirects or shows `registration/logged_out.html`. GET answers 405. */
export class LogoutView extends TemplateView {
  override httpMethodNames: readonly string[] = ["post", "options"];
  override templateName: string | null = "registration/logged_out.html";
  /** Where to go when there is no `next`. `settings.LOGOUT_REDIRECT_URL` if null. */
  nextPage: string | LazyString | null = null;
  redirectFieldName = "next";
  /** Further hosts that `next` may point to. */
  successUrlAllowedHosts: Iterable<string> = [];

  post(request: HttpRequest, captures: Captures = {}): Answer {
    logout(request);
    const url = this.getSuccessUrl();
    return url === request.getFullPath() ? super.get(request, captures) : new HttpResponseRedirect(url);
  }

  /** Where `next` points, or nothing if that is another site. */
  getRedirectUrl(): string {
    return safeNext(this);
  }

  /** The hosts that `next` may point to. */
  getSuccessUrlAllowedHosts(): Set<string> {
    return new Set([this.request.getHost(), ...this.successUrlAllowedHosts]);
  }

  getDefaultRedirectUrl(): string {
    const url = this.nextPage || settings.LOGOUT_REDIRECT_URL;
    return url ? resolveUrl(url) : this.request.path;
  }

  getSuccessUrl(): string {
    return this.getRedirectUrl() || this.getDefaultRedirectUrl();
  }

  override getContextData(kwargs: Context = {}): Context {
    return {
      ...super.getContextData(kwargs),
      ...siteContext(this.request),
      title: "Logged out",
      subtitle: null,
      ...this.extraContext,
    };
  }
}

for (const view of [LoginView, LogoutView]) methodDecorator([csrfProtect, neverCache], { name: "dispatch" })(view);
Object.assign(LoginView.prototype.dispatch, { loginRequired: false });
