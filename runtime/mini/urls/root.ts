import { settings } from "../conf";
import { catching } from "../python/errors";
import { checkOptions } from "../python/options";
import { isPlainObject } from "../python/values";
import type { LazyString } from "../utils/functional";
import { Resolver404 } from "./exceptions";
import { RegexPattern } from "./patterns";
import type { ResolverMatch } from "./resolver-match";
import { URLResolver, type Urlconf } from "./resolvers";

const resolvers = new Map<Urlconf, URLResolver>();
let activeUrlconf: Urlconf | null = null;
let scriptPrefix: string | null = null;

/** The resolver of a URLconf; by default, of `ROOT_URLCONF`. */
export function getResolver(urlconf: Urlconf | null = null): URLResolver {
  const key = urlconf ?? settings.ROOT_URLCONF;
  const resolver = resolvers.get(key) ?? new URLResolver(new RegexPattern("^/"), key);
  resolvers.set(key, resolver);
  return resolver;
}

/** Chooses the URLconf that `resolve` and `reverse` use during this request. */
export function setUrlconf(urlconf: Urlconf | null): void {
  activeUrlconf = urlconf || null;
}

/** The URLconf that `setUrlconf` chose, or `null`. */
export function getUrlconf(): Urlconf | null {
  return activeUrlconf;
}

/** Sets what `reverse` puts before each path. */
export function setScriptPrefix(prefix: string): void {
  scriptPrefix = prefix;
}

/** What `reverse` puts before each path: `"/"`, unless the site is mounted under a prefix. */
export function getScriptPrefix(): string {
  const prefix = scriptPrefix ?? settings.FORCE_SCRIPT_NAME ?? "";
  return prefix.endsWith("/") ? prefix : `${prefix}/`;
}

/** Finds the view for a path such as `"/books/7/"`, without calling it. Throws `Resolver404` when there is none. */
export function resolve(
  path: string | LazyString,
  urlconf: Urlconf | { urlconf: Urlconf } | null = null,
): ResolverMatch {
  if (isPlainObject(urlconf) && "urlconf" in urlconf) {
    checkOptions("resolve", urlconf, ["urlconf"]);
    return resolve(path, urlconf.urlconf as Urlconf);
  }
  return getResolver(urlconf ?? activeUrlconf).resolve(String(path));
}

/** As `resolve`, but a path that nothing matches gives `false`. */
export function isValidPath(path: string, urlconf: Urlconf | null = null): ResolverMatch | false {
  return catching([Resolver404], () => resolve(path, urlconf), false);
}
