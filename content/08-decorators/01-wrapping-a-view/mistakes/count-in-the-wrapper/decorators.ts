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
  return wraps(view)(async function wrapper(request, captures) {
    let count = 0;
    const response = await view(request, captures);
    if (response.statusCode === 200) {
      count += 1;
      response.headers.set("X-Exposure", count);
    }
    return response;
  });
}
