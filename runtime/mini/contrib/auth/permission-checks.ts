import { settings } from "../../conf";
import { ImproperlyConfigured, PermissionDenied } from "../../core/exceptions";
import type { HttpRequest } from "../../http";
import { ValueError } from "../../python/errors";
import { isIterable, isText } from "../../python/values";
import { importString } from "../../utils/module_loading";
import type { User } from "./models";
import type { RequestUser } from "./request-user";

export type Credentials = { username?: string | null; password?: string | null; [name: string]: unknown };
export type PermissionSource = "User" | "Group" | "All";

/** A class named in `AUTHENTICATION_BACKENDS`. */
export interface Backend
  extends Partial<Record<`get${PermissionSource}Permissions`, (user: RequestUser, obj?: unknown) => Set<string>>> {
  authenticate(request: HttpRequest | null, credentials: Credentials): User | null | undefined;
  getUser(id: unknown): User | null;
  hasPerm?(user: RequestUser, perm: string, obj?: unknown): boolean;
  hasModulePerms?(user: RequestUser, appLabel: string): boolean;
}

export function loadBackend(path: string): Backend {
  return new (importString<new () => Backend>(path))();
}

export function backendPaths(): string[] {
  if (settings.AUTHENTICATION_BACKENDS.length > 0) return settings.AUTHENTICATION_BACKENDS;
  throw new ImproperlyConfigured(
    "No authentication backends have been defined. Does AUTHENTICATION_BACKENDS contain anything?",
  );
}

/** One backend's yes is enough, unless an earlier one throws `PermissionDenied`. */
export function anyBackendGrants(ask: (backend: Backend) => boolean | undefined): boolean {
  try {
    return backendPaths().some((path) => ask(loadBackend(path)));
  } catch (error) {
    if (error instanceof PermissionDenied) return false;
    throw error;
  }
}

export function permissionsFromBackends(user: RequestUser, source: PermissionSource, obj: unknown): Set<string> {
  return new Set(
    backendPaths().flatMap((path) => [...(loadBackend(path)[`get${source}Permissions`]?.(user, obj) ?? [])]),
  );
}

export function hasEvery(user: RequestUser, perms: Iterable<string>, obj: unknown): boolean {
  if (isText(perms) || !isIterable(perms)) throw new ValueError("perm_list must be an iterable of permissions.");
  return [...perms].every((perm) => user.hasPerm(perm, obj));
}
