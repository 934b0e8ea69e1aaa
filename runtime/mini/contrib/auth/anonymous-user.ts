import type { QuerySet } from "../../db/models";
import { lackMembers } from "../../python/absent-names";
import { NotImplementedError } from "../../python/errors";
import { py } from "../../python/values";
import { importModule } from "../../utils/module_loading";
import type { Group, Permission } from "./models";
import { anyBackendGrants, hasEvery, permissionsFromBackends } from "./permission-checks";

const models = (): typeof import("./models") => importModule("django.contrib.auth.models");

function hasNoRow(): never {
  throw new NotImplementedError("Django doesn't provide a DB representation for AnonymousUser.");
}

/** What `request.user` is for a visitor who has not logged in. */
export class AnonymousUser {
  readonly id = null;
  readonly pk = null;
  readonly username = "";
  readonly isStaff = false;
  readonly isActive = false;
  readonly isSuperuser = false;
  /** Always false. It is a property, not a method. */
  readonly isAuthenticated = false;
  readonly isAnonymous = true;

  get groups(): QuerySet<Group> {
    return models().Group.objects.none();
  }

  get userPermissions(): QuerySet<Permission> {
    return models().Permission.objects.none();
  }

  getUsername(): string {
    return this.username;
  }

  hasPerm(perm: string, obj: unknown = null): boolean {
    return anyBackendGrants((backend) => backend.hasPerm?.(this, perm, obj));
  }

  hasPerms(perms: Iterable<string>, obj: unknown = null): boolean {
    return hasEvery(this, perms, obj);
  }

  hasModulePerms(appLabel: string): boolean {
    return anyBackendGrants((backend) => backend.hasModulePerms?.(this, appLabel));
  }

  getUserPermissions(obj: unknown = null): Set<string> {
    return permissionsFromBackends(this, "User", obj);
  }

  getGroupPermissions(): Set<string> {
    return new Set();
  }

  getAllPermissions(obj: unknown = null): Set<string> {
    return permissionsFromBackends(this, "All", obj);
  }

  save(): never {
    return hasNoRow();
  }

  delete(): never {
    return hasNoRow();
  }

  setPassword(_password: string | null): never {
    return hasNoRow();
  }

  checkPassword(_password: string | null): never {
    return hasNoRow();
  }

  /** Python's `==`. All anonymous users are equal. */
  equals(other: unknown): boolean {
    return other instanceof AnonymousUser;
  }

  toString(): string {
    return "AnonymousUser";
  }

  /** @internal */
  [py.eq](other: unknown): boolean {
    return this.equals(other);
  }

  /** @internal */
  [py.int](): never {
    throw new TypeError("Cannot cast AnonymousUser to int. Are you trying to use it in place of User?");
  }
}

lackMembers(
  AnonymousUser,
  "agetAllPermissions agetGroupPermissions agetUserPermissions ahasModulePerms ahasPerm ahasPerms",
);
