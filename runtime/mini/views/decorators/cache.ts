import { addNeverCacheHeaders, type CacheDirectives, patchCacheControl } from "../../utils/cache/cache-control";
import { responseDecorator, type ViewDecorator } from "./make-decorator";

/** Adds directives to the response's `Cache-Control`: `cacheControl({ maxAge: 60, public: true })(view)`. */
export function cacheControl(directives: CacheDirectives): ViewDecorator {
  return responseDecorator("cache_control", (response) => patchCacheControl(response, directives));
}

/** Tells browsers and proxies to keep no copy of this view's responses. */
export const neverCache: ViewDecorator = responseDecorator("never_cache", addNeverCacheHeaders);
