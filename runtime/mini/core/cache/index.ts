import { settings } from "../../conf";
import { NotInMini } from "../../python/errors";
import { Mapping } from "../../utils/datastructures";
import { importString } from "../../utils/module_loading";
import { ImproperlyConfigured } from "../exceptions";
import { LocMemCache } from "./backends/locmem";

/** `CACHES` has no cache of that name. */
export class InvalidCacheBackendError extends ImproperlyConfigured {}

export const DEFAULT_CACHE_ALIAS = "default";

function backendAt(path: string): typeof LocMemCache {
  if (path === "django.core.cache.backends.locmem.LocMemCache") return LocMemCache;
  if (path.startsWith("django.")) throw new NotInMini(`${path} cache backend`);
  return importString(path);
}

class CacheHandler extends Mapping<LocMemCache> {
  readonly #open = new Map<string, LocMemCache>();

  require(alias: string): LocMemCache {
    const params = this.has(alias) ? settings.CACHES[alias] : undefined;
    if (!params) throw new InvalidCacheBackendError(`The connection '${alias}' doesn't exist.`);
    const cache = this.#open.get(alias) ?? new (backendAt(params.BACKEND))(params.LOCATION ?? "", params);
    this.#open.set(alias, cache);
    return cache;
  }

  has(alias: string): boolean {
    return Object.hasOwn(settings.CACHES, alias);
  }

  keys(): string[] {
    return Object.keys(settings.CACHES);
  }
}

/** The caches of the `CACHES` setting, by name: `caches.require("default")`. */
export const caches: Mapping<LocMemCache> = new CacheHandler();

/** The default cache: `cache.set("menu", items, 60)`, then `cache.get("menu")`. */
export const cache: LocMemCache = new Proxy(Object.create(LocMemCache.prototype), {
  // Looked up at each use, because this module may be imported before the settings are read.
  get(_, name) {
    const backend = caches.require(DEFAULT_CACHE_ALIAS);
    const member: unknown = Reflect.get(backend, name);
    return typeof member === "function" ? member.bind(backend) : member;
  },
});
