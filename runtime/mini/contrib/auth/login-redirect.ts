import { settings } from "../../conf";
import { type HttpRequest, HttpResponseRedirect, QueryDict } from "../../http";
import { urlsplit, urlunsplit } from "../../python/urllib";
import { resolveUrl } from "../../shortcuts";
import type { LazyString } from "../../utils/functional";

export type LoginOptions = {
  /** A URL or the name of a route. `settings.LOGIN_URL` if left out. */
  loginUrl?: string | LazyString | null;
  /** The query parameter that carries the way back; `"next"` if left out. Null adds none. */
  redirectFieldName?: string | null;
};

/** A redirect to the login page, with `next` in its query string. */
export function redirectToLogin(
  next: string,
  { loginUrl, redirectFieldName = "next" }: LoginOptions = {},
): HttpResponseRedirect {
  const parts = urlsplit(resolveUrl(loginUrl || settings.LOGIN_URL));
  if (!redirectFieldName) return new HttpResponseRedirect(urlunsplit(parts));
  const query = new QueryDict(parts.query, { mutable: true });
  query.set(redirectFieldName, next);
  return new HttpResponseRedirect(urlunsplit({ ...parts, query: query.urlencode({ safe: "/" }) }));
}

/** The way back is a path, unless the login page is on another site. */
export function sendToLogin(request: HttpRequest, options: LoginOptions): HttpResponseRedirect {
  const loginUrl = resolveUrl(options.loginUrl || settings.LOGIN_URL);
  const address = request.buildAbsoluteUri();
  const [login, here] = [urlsplit(loginUrl), urlsplit(address)];
  const sameSite = [here.scheme, ""].includes(login.scheme) && [here.netloc, ""].includes(login.netloc);
  return redirectToLogin(sameSite ? request.getFullPath() : address, { ...options, loginUrl });
}
