import { wraps } from "mini/functools";
import type { ViewFunction } from "mini/urls";

export function timed<C>(view: ViewFunction<C>): ViewFunction<C> {
  console.log("Wrapping", view.name);

  return wraps(view)(async function wrapper(request, captures) {
    console.log("Timing", request.path);
    const started = performance.now();
    const response = await view(request, captures);
    const milliseconds = performance.now() - started;
    response.headers.set("Server-Timing", `view;dur=${milliseconds.toFixed(1)}`);
    return response;
  });
}

export function credited<C>(view: ViewFunction<C>): ViewFunction<C> {
  return async function wrapper(request, captures) {
    const response = await view(request, captures);
    response.headers.set("X-Credit", "Blackhill Observatory");
    return response;
  };
}

export function numbered<C>(view: ViewFunction<C>): ViewFunction<C> {
  return view;
}
