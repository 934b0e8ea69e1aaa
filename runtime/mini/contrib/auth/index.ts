import { settings } from "../../conf";
import { PermissionDenied } from "../../core/exceptions";
import type { HttpRequest } from "../../http";
import { rotateToken } from "../../middleware/csrf";
import { AttributeError, ValueError } from "../../python/errors";
import { isPlainObject, str, typeName } from "../../python/values";
import { constantTimeCompare } from "../../utils/crypto";
import { importString } from "../../utils/module_loading";
import { AnonymousUser } from "./anonymous-user";
import type { User } from "./models";
import { backendPaths, type Credentials, loadBackend } from "./permission-checks";
import type { RequestUser } from "./request-user";

/** The session's key for the id of the user who is logged in. */
export const SESSION_KEY = "_auth_user_id";
/** The session's key for the backend that accepted the user. */
export const BACKEND_SESSION_KEY = "_auth_user_backend";
/** The session's key for a hash that changes with the user's password. */
export const HASH_SESSION_KEY = "_auth_user_hash";
/** The query parameter that says where to go after logging in. */
export const REDIRECT_FIELD_NAME = "next";

/** The `User` model. */
export function getUserModel(): typeof User {
  return importString("django.contrib.auth.models.User");
}

/** The user with this username and password, or null. It does not log them in. */
export function authenticate(request: HttpRequest | null, credentials: Credentials): User | null;
export function authenticate(credentials: Credentials): User | null;
export function authenticate(first: HttpRequest | Credentials | null, second: Credentials = {}): User | null {
  const [request, credentials] = isPlainObject(first) ? [null, first] : [first, second];
  if (!isPlainObject(credentials))
    throw new TypeError("authenticate() takes the request and one object: { username, password }.");
  for (const backend of backendPaths()) {
    try {
      const user = loadBackend(backend).authenticate(request as HttpRequest | null, credentials);
      if (user) return Object.assign(user, { backend });
    } catch (error) {
      if (error instanceof PermissionDenied) return null;
      throw error;
    }
  }
  return null;
}

function onlyBackend(): string {
  const [path, ...others] = backendPaths();
  if (others.length === 0) return path as string;
  throw new ValueError(
    "You have multiple authentication backends configured and therefore must provide the `backend` argument or set the `backend` attribute on the user.",
  );
}

/** Remembers `user` in the session. The session gets a new key and the CSRF token changes. */
export function login(request: HttpRequest, given: User, { backend }: { backend?: string } = {}): void {
  const user: RequestUser = given ?? request.user;
  const { session } = request;
  const hash = user.isAuthenticated ? user.getSessionAuthHash() : "";
  if (!session.has(SESSION_KEY)) session.cycleKey();
  // Someone else's session must not be handed on to this user.
  else if (
    str(session.get(SESSION_KEY)) !== str(user.pk) ||
    !constantTimeCompare(session.get(HASH_SESSION_KEY, ""), hash)
  )
    session.flush();
  if (!user.isAuthenticated) throw new AttributeError(`'${typeName(user)}' object has no attribute '_meta'`);
  const path = backend ?? user.backend ?? onlyBackend();
  session.set(SESSION_KEY, str(user.pk));
  session.set(BACKEND_SESSION_KEY, path);
  session.set(HASH_SESSION_KEY, hash);
  if (Object.hasOwn(request, "user")) request.user = user;
  rotateToken(request);
  user.lastLogin = new Date();
  user.save({ updateFields: ["last_login"] });
}

/** Forgets the user, and with them everything else in the session. */
export function logout(request: HttpRequest): void {
  // Django looks the user up first, to tell its signal who is leaving; the trace shows that query.
  void (Object.hasOwn(request, "user") && request.user.isAuthenticated);
  request.session.flush();
  if (Object.hasOwn(request, "user")) request.user = new AnonymousUser();
}

/** The user whom the session names, if their password has not changed since they logged in. */
export function getUser({ session }: HttpRequest): RequestUser {
  const path = session.has(SESSION_KEY) ? session.get(BACKEND_SESSION_KEY) : null;
  const user =
    settings.AUTHENTICATION_BACKENDS.includes(path as string) &&
    loadBackend(path as string).getUser(session.get(SESSION_KEY));
  if (!user) return new AnonymousUser();
  const signedWith = (secret: string | null): boolean =>
    constantTimeCompare(session.get(HASH_SESSION_KEY, ""), user.getSessionAuthHash(secret));
  if (signedWith(null)) return user;
  if (settings.SECRET_KEY_FALLBACKS.some(signedWith)) {
    session.cycleKey();
    session.set(HASH_SESSION_KEY, user.getSessionAuthHash());
    return user;
  }
  session.flush();
  return new AnonymousUser();
}

/** Keeps this visitor logged in after their password has changed. Their other sessions still end. */
export function updateSessionAuthHash(request: HttpRequest, user: User): void {
  request.session.cycleKey();
  if (request.user.equals(user)) request.session.set(HASH_SESSION_KEY, user.getSessionAuthHash());
}
