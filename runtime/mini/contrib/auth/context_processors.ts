import type { HttpRequest } from "../../http";
import { py, str } from "../../python/values";
import { AnonymousUser } from "./anonymous-user";
import type { RequestUser } from "./request-user";

/** `perms.app` in a template: true when the user has any permission of that app. */
class PermLookupDict {
  readonly #user: RequestUser;
  readonly #appLabel: string;

  constructor(user: RequestUser, appLabel: string) {
    this.#user = user;
    this.#appLabel = appLabel;
  }

  [py.getitem](codename: unknown): boolean {
    return this.#user.hasPerm(`${this.#appLabel}.${str(codename)}`);
  }

  [py.bool](): boolean {
    return this.#user.hasModulePerms(this.#appLabel);
  }

  [py.repr](): string {
    return str(this.#user.getAllPermissions());
  }
}

/** `perms` in a template, as in `{% if perms.app.add_book %}`. */
class PermWrapper {
  readonly #user: RequestUser;

  constructor(user: RequestUser) {
    this.#user = user;
  }

  [py.getitem](appLabel: unknown): PermLookupDict {
    return new PermLookupDict(this.#user, str(appLabel));
  }

  [py.contains](name: unknown): boolean {
    return str(name).includes(".") ? this.#user.hasPerm(str(name)) : this.#user.hasModulePerms(str(name));
  }
}

/** Gives every template `user` and `perms`. */
export function auth(request: HttpRequest): { user: RequestUser; perms: object } {
  const user = Object.hasOwn(request, "user") ? request.user : new AnonymousUser();
  return { user, perms: new PermWrapper(user) };
}
