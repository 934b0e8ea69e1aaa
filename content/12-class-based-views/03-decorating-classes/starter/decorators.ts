import { wraps } from "mini/functools";
import { type HttpRequest, HttpResponseForbidden } from "mini/http";
import type { ViewFunction } from "mini/urls";
import { constantTimeCompare } from "mini/utils/crypto";

// A real site keeps its keys out of the code.
const STAFF_KEY = "chalk-bag";

export function staffOnly(view: ViewFunction): ViewFunction {
  return wraps(view)((request: HttpRequest, captures) => {
    if (!constantTimeCompare(request.headers.get("X-Staff-Key", ""), STAFF_KEY)) {
      return new HttpResponseForbidden("Staff only.", { contentType: "text/plain" });
    }
    return view(request, captures);
  });
}
