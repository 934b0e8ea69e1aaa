import { settings } from "../../conf";
import { ImproperlyConfigured, PermissionDenied } from "../../core/exceptions";
import type { HttpRequest, HttpResponseBase } from "../../http";
import { NotImplementedError } from "../../python/errors";
import { truthy } from "../../python/values";
import { turnBack } from "../../trace";
import type { Captures } from "../../urls";
import type { LazyString } from "../../utils/functional";
import type { MaybePromise } from "../../utils/maybe-promise";
import type { View } from "../../views/generic/base";
import type { Mixed, ViewClass } from "../../views/generic/mixin-types";
import { sendToLogin } from "./login-redirect";

type Answer = MaybePromise<HttpResponseBase>;

/** What the access mixins share. */
export interface Access {
  /** A URL or the name of a route. `settings.LOGIN_URL` if null. */
  loginUrl: string | LazyString | null;
  /** The query parameter that carries the way back. */
  redirectFieldName: string | null;
  /** True answers 403 to a visitor who is not logged in, in place of the redirect. */
  raiseException: boolean;
  permissionDeniedMessage: string;
  getLoginUrl(): string;
  getRedirectFieldName(): string | null;
  getPermissionDeniedMessage(): string;
  /** Sends a visitor to the login page. A user who is logged in already gets 403. */
  handleNoPermission(): Answer;
}

export interface PermissionAccess extends Access {
  /** Such as `"app.add_book"`, or several in an array. */
  permissionRequired: string | readonly string[] | null;
  getPermissionRequired(): readonly string[];
  hasPermission(): boolean;
}

export interface TestedAccess extends Access {
  /** Write this method: it says whether `this.request.user` may pass. */
  testFunc(): unknown;
}

/** Defaults go on the prototype, where they cannot replace what a class further down has set. */
function withDefaults(Base: ViewClass, defaults: object): typeof View {
  const Extended = class extends (Base as typeof View) {};
  const missing = Object.entries(defaults).filter(([name]) => !(name in Extended.prototype));
  Object.assign(Extended.prototype, Object.fromEntries(missing));
  return Extended;
}

const ACCESS: Access & ThisType<View & Access> = {
  loginUrl: null,
  redirectFieldName: "next",
  raiseException: false,
  permissionDeniedMessage: "",
  getLoginUrl() {
    return String(this.loginUrl || settings.LOGIN_URL);
  },
  getRedirectFieldName() {
    return this.redirectFieldName;
  },
  getPermissionDeniedMessage() {
    return this.permissionDeniedMessage;
  },
  handleNoPermission() {
    if (this.raiseException || this.request.user.isAuthenticated)
      throw new PermissionDenied(this.getPermissionDeniedMessage());
    return sendToLogin(this.request, { loginUrl: this.getLoginUrl(), redirectFieldName: this.getRedirectFieldName() });
  },
};

const PERMISSION_ACCESS: PermissionAccess & ThisType<View & PermissionAccess> = {
  ...ACCESS,
  permissionRequired: null,
  getPermissionRequired() {
    if (this.permissionRequired !== null) return [this.permissionRequired].flat();
    const { name } = this.constructor;
    throw new ImproperlyConfigured(
      `${name} is missing the permission_required attribute. Define ${name}.permission_required, or override ${name}.get_permission_required().`,
    );
  },
  hasPermission() {
    return this.request.user.hasPerms(this.getPermissionRequired());
  },
};

const TESTED_ACCESS: TestedAccess = {
  ...ACCESS,
  testFunc() {
    throw new NotImplementedError(`${this.constructor.name} is missing the implementation of the test_func() method.`);
  },
};

/** Adds `handleNoPermission` and its options, for a mixin of your own. */
export function AccessMixin<Base extends ViewClass>(base: Base): Mixed<Base, Access> {
  return withDefaults(base, ACCESS) as never;
}

function notAClass(name: string): TypeError {
  return new TypeError(`${name} is a function of the class to extend: write \`extends ${name}(View)\`.`);
}

function guarded(
  name: string,
  base: ViewClass,
  defaults: Access,
  reason: string,
  passes: (view: never) => unknown,
): never {
  if (typeof base !== "function") throw notAClass(name);
  class Guarded extends withDefaults(base, defaults) {
    override dispatch(request: HttpRequest, captures: Captures = {}): Answer {
      if (truthy(passes(this as never))) return super.dispatch(request, captures);
      turnBack(reason);
      return (this as unknown as Access).handleNoPermission();
    }
  }
  // The class's name is what the trace shows beside `dispatch`.
  return Object.defineProperty(Guarded, "name", { value: name }) as never;
}

/** Sends a visitor who is not logged in to the login page: `class Shelf extends LoginRequiredMixin(ListView) { … }`. */
export function LoginRequiredMixin<Base extends ViewClass>(base: Base): Mixed<Base, Access> {
  return guarded(
    "LoginRequiredMixin",
    base,
    ACCESS,
    "The visitor is not logged in.",
    (view: View) => view.request.user.isAuthenticated,
  );
}

/** Lets through users who have every permission in `permissionRequired`. */
export function PermissionRequiredMixin<Base extends ViewClass>(base: Base): Mixed<Base, PermissionAccess> {
  const passes = (view: PermissionAccess): boolean => view.hasPermission();
  return guarded("PermissionRequiredMixin", base, PERMISSION_ACCESS, "The user lacks a required permission.", passes);
}

/** Lets through the users for whom your `testFunc` method returns true. */
export function UserPassesTestMixin<Base extends ViewClass>(base: Base): Mixed<Base, TestedAccess> {
  return guarded("UserPassesTestMixin", base, TESTED_ACCESS, "The user did not pass the test.", (view: TestedAccess) =>
    view.testFunc(),
  );
}

// `class Shelf extends LoginRequiredMixin {}` is what Python's habit suggests, and it inherits this method.
for (const mixin of [AccessMixin, LoginRequiredMixin, PermissionRequiredMixin, UserPassesTestMixin]) {
  Object.assign(mixin, {
    asView(): never {
      throw notAClass(mixin.name);
    },
  });
}
