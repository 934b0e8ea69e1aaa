import { settings } from "../conf";
import type { HttpRequest } from "../http";
import { NotInMini } from "../python/errors";
import { py } from "../python/protocols";
import { importModule } from "../utils/module_loading";

/** Asking for the token makes the response set the CSRF cookie, so it is made only when a template uses it. */
class LazyToken {
  readonly #request: HttpRequest;
  #token: string | undefined;

  constructor(request: HttpRequest) {
    this.#request = request;
  }

  [py.unwrap](): string {
    this.#token ??= importModule<typeof import("../middleware/csrf")>("django.middleware.csrf").getToken(this.#request);
    return this.#token;
  }

  toString(): string {
    return this[py.unwrap]();
  }
}

/** Adds `csrf_token`. It is always on. */
export function csrf(request: HttpRequest): object {
  return { csrf_token: new LazyToken(request) };
}

/** Adds `request`. */
export function request(request: HttpRequest): object {
  return { request };
}

/** Adds `debug` when DEBUG is on and the visitor's address is in INTERNAL_IPS. */
export function debug(request: HttpRequest): object {
  if (!settings.DEBUG || !settings.INTERNAL_IPS.includes(request.META.get("REMOTE_ADDR", ""))) return {};
  const sqlQueries = (): never => {
    throw new NotInMini("sql_queries variable");
  };
  return { debug: true, sql_queries: sqlQueries };
}

/** Adds `TIME_ZONE`. */
export function tz(_request: HttpRequest): object {
  return { TIME_ZONE: settings.TIME_ZONE };
}

/** Adds `MEDIA_URL`. */
export function media(_request: HttpRequest): object {
  return { MEDIA_URL: settings.MEDIA_URL };
}

/** Adds `STATIC_URL`. */
function staticUrl(_request: HttpRequest): object {
  return { STATIC_URL: settings.STATIC_URL };
}

/** Translation is only in Django. */
export function i18n(_request: HttpRequest): never {
  throw new NotInMini("i18n context processor");
}

export { staticUrl as static };
