import type { HttpRequest } from "../../http";
import { catching } from "../../python/errors";
import { importModule } from "../../utils/module_loading";
import type { User } from "./models";
import type { Credentials } from "./permission-checks";
import type { RequestUser } from "./request-user";

// Asking what an anonymous visitor may do must not download the database.
const models = (): typeof import("./models") => importModule("django.contrib.auth.models");

/** Accepts nobody and grants nothing. Extend it to write a backend of your own. */
export class BaseBackend {
  authenticate(_request: HttpRequest | null, _credentials: Credentials): User | null {
    return null;
  }

  getUser(_id: unknown): User | null {
    return null;
  }

  getUserPermissions(_user: RequestUser, _obj: unknown = null): Set<string> {
    return new Set();
  }

  getGroupPermissions(_user: RequestUser, _obj: unknown = null): Set<string> {
    return new Set();
  }

  getAllPermissions(user: RequestUser, obj: unknown = null): Set<string> {
    return new Set([...this.getUserPermissions(user, obj), ...this.getGroupPermissions(user, obj)]);
  }

  hasPerm(user: RequestUser, perm: string, obj: unknown = null): boolean {
    return this.getAllPermissions(user, obj).has(perm);
  }
}

/** A user's permissions are read once for each time that the user is fetched. */
const remembered = { user: new WeakMap<User, Set<string>>(), group: new WeakMap<User, Set<string>>() };

function storedPermissions(user: RequestUser, obj: unknown, source: "user" | "group"): Set<string> {
  if (!user.isAuthenticated || !user.isActive || obj !== null) return new Set();
  if (!remembered[source].has(user)) {
    const { objects } = models().Permission;
    const granted = source === "user" ? user.userPermissions.all() : objects.filter({ group__in: user.groups.all() });
    const rows = (user.isSuperuser ? objects.all() : granted)
      .valuesList("content_type__app_label", "codename")
      .orderBy();
    remembered[source].set(user, new Set(rows.map((row) => row.join("."))));
  }
  return remembered[source].get(user) as Set<string>;
}

/** The default backend. It checks a username and a password against the `User` table. */
export class ModelBackend extends BaseBackend {
  override authenticate(_request: HttpRequest | null, { username = null, password = null }: Credentials): User | null {
    if (username === null || password === null) return null;
    const { User } = models();
    const user = catching([User.DoesNotExist], () => User.objects.getByNaturalKey(username), null);
    // Hashing anyway keeps the time of the answer from telling which usernames exist.
    if (user === null) new User().setPassword(password);
    return user?.checkPassword(password) && this.userCanAuthenticate(user) ? user : null;
  }

  /** Turns away users who are not active. */
  userCanAuthenticate(user: User): boolean {
    return user.isActive;
  }

  override getUser(id: unknown): User | null {
    const { User } = models();
    const user = catching([User.DoesNotExist], () => User.objects.get({ pk: id }), null);
    return user && this.userCanAuthenticate(user) ? user : null;
  }

  override getUserPermissions(user: RequestUser, obj: unknown = null): Set<string> {
    return storedPermissions(user, obj, "user");
  }

  override getGroupPermissions(user: RequestUser, obj: unknown = null): Set<string> {
    return storedPermissions(user, obj, "group");
  }

  hasModulePerms(user: RequestUser, appLabel: string): boolean {
    return [...this.getAllPermissions(user)].some((perm) => perm.startsWith(`${appLabel}.`));
  }
}

/** Like `ModelBackend`, but it also accepts users who are not active. */
export class AllowAllUsersModelBackend extends ModelBackend {
  override userCanAuthenticate(): boolean {
    return true;
  }
}
