import { patchVaryHeaders } from "../../utils/cache/vary";
import { responseDecorator, type ViewDecorator } from "./make-decorator";

/** Tells caches that the response depends on these request headers: `varyOnHeaders("User-Agent")(view)`. */
export function varyOnHeaders(...headers: string[]): ViewDecorator {
  return responseDecorator("vary_on_headers", (response) => patchVaryHeaders(response, headers));
}

/** Tells caches that the response depends on the visitor's cookies. */
export const varyOnCookie: ViewDecorator = varyOnHeaders("Cookie");
