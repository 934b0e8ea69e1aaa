import { wraps } from "mini/functools";
import { type HttpRequest, HttpResponseForbidden, HttpResponseRedirect } from "mini/http";
import type { ViewFunction } from "mini/urls";
import { urlencode } from "mini/utils/http";
import { DENTISTS } from "./people";

/** Who logged in during the last hour, or null. */
export function currentName(request: HttpRequest) {
  return request.getSignedCookie("who", { default: null, salt: "login", maxAge: 3600 });
}

export function signedIn<C>(view: ViewFunction<C>): ViewFunction<C> {
  return wraps(view)((request, captures) => {
    if (currentName(request) === null) {
      const query = urlencode({ next: request.getFullPath() });
      return new HttpResponseRedirect(`/login/?${query}`);
    }
    return view(request, captures);
  });
}

export function dentistsOnly<C>(view: ViewFunction<C>): ViewFunction<C> {
  const wrapper: ViewFunction<C> = wraps(view)((request, captures) => {
    if (!DENTISTS.has(currentName(request) ?? "")) {
      return new HttpResponseForbidden("Dentists only.");
    }
    return view(request, captures);
  });
  return signedIn(wrapper);
}
