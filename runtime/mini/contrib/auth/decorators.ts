import { PermissionDenied } from "../../core/exceptions";
import { wraps } from "../../functools";
import type { HttpRequest } from "../../http";
import { checkKeywords } from "../../python/keywords";
import { truthy } from "../../python/values";
import { traced, tracedDecorator, turnBack } from "../../trace";
import { andThen } from "../../utils/maybe-promise";
import { type LoginOptions, sendToLogin } from "./login-redirect";
import type { RequestUser } from "./request-user";

type AnyView = (request: HttpRequest, ...rest: never[]) => unknown;
type Decorator = <View extends AnyView>(view: View) => View;

function guard(name: string, reason: string, passes: (user: RequestUser) => unknown, options: LoginOptions): Decorator {
  checkKeywords(name, options, ["loginUrl", "redirectFieldName"]);
  return <View extends AnyView>(view: View) => {
    const guarded = (request: HttpRequest, ...rest: never[]): unknown =>
      andThen(passes(request.user), (passed) => {
        if (truthy(passed)) return traced(view)(request, ...rest);
        turnBack(reason);
        return sendToLogin(request, options);
      });
    // LoginRequiredMiddleware reads the options from the view.
    return Object.assign(wraps(view as AnyView, tracedDecorator(name, guarded)), options) as unknown as View;
  };
}

/** Lets through the users for whom `test` is true, and sends the others to the login page. */
export function userPassesTest(test: (user: RequestUser) => unknown, options: LoginOptions = {}): Decorator {
  return guard("user_passes_test", "The user did not pass the test.", test, options);
}

/** Sends a visitor who is not logged in to the login page: `loginRequired(view)` or `loginRequired({ loginUrl })(view)`. */
export function loginRequired<View extends AnyView>(view: View, options?: LoginOptions): View;
export function loginRequired(options?: LoginOptions): Decorator;
export function loginRequired(first: AnyView | LoginOptions = {}, second: LoginOptions = {}): unknown {
  const options = typeof first === "function" ? second : first;
  const decorate = guard("login_required", "The visitor is not logged in.", (user) => user.isAuthenticated, options);
  return typeof first === "function" ? decorate(first) : decorate;
}

/** Exempts a view from `LoginRequiredMiddleware`. */
export function loginNotRequired<View extends AnyView>(view: View): View {
  return Object.assign(view, { loginRequired: false });
}

/**
 * Lets through users who have all these permissions: `permissionRequired("app.add_book")(view)`.
 * The others go to the login page, or get 403 with `raiseException: true`.
 */
export function permissionRequired(
  perm: string | Iterable<string>,
  { raiseException = false, ...options }: Pick<LoginOptions, "loginUrl"> & { raiseException?: boolean } = {},
): Decorator {
  checkKeywords("permission_required", options, ["loginUrl"]);
  const allowed = (user: RequestUser): boolean => {
    if (user.hasPerms(typeof perm === "string" ? [perm] : perm)) return true;
    if (raiseException) throw new PermissionDenied();
    return false;
  };
  return guard("permission_required", "The user lacks a required permission.", allowed, options);
}
