import { wraps } from "mini/functools";
import type { ViewFunction } from "mini/urls";
import { plain } from "./responses";

export function withHeader(name: string, value: string) {
  return function decorator<C>(view: ViewFunction<C>): ViewFunction<C> {
    return wraps(view)(async function wrapper(request, captures) {
      const response = await view(request, captures);
      response.headers.set(name, value);
      return response;
    });
  };
}

export function adultsOnly<C>(view: ViewFunction<C>): ViewFunction<C> {
  return wraps(view)(function wrapper(request, captures) {
    // The visitor's own word is all that we ask for, so a plain cookie will do.
    if (request.COOKIES.get("adult") !== "yes") {
      return plain("Tell us that you are 18 or over, at /age/?adult=yes", 403);
    }
    return view(request, captures);
  });
}

export function between(name: string, low: number, high: number) {
  return function decorator<C>(view: ViewFunction<C>): ViewFunction<C> {
    return wraps(view)(function wrapper(request, captures) {
      const text = request.GET.get(name, "");
      if (!/^-?\d+$/.test(text) || Number(text) < low || Number(text) > high) {
        return plain(`${name} must be from ${low} to ${high}`, 400);
      }
      return view(request, captures);
    });
  };
}
