import { isDeferred } from "../../core/handlers/deferred-response";
import { requireResponse } from "../../core/handlers/response-checks";
import { wraps } from "../../functools";
import type { HttpRequest, HttpResponseBase } from "../../http";
import { traced, tracedDecorator } from "../../trace";
import type { Captures, ViewFunction } from "../../urls";
import type { MiddlewareMixin } from "../../utils/deprecation";
import { andThen, type MaybePromise, settle } from "../../utils/maybe-promise";

/** Takes a view and returns a view with something added. */
export type ViewDecorator = <C = Captures>(view: ViewFunction<C>) => ViewFunction<C>;

type Answer = MaybePromise<HttpResponseBase>;
type Call = { request: HttpRequest; captures: Captures; view: ViewFunction; proceed(): Answer };

/** A decorator that runs `around` in the view's place, shows in the trace as `name`, and puts `marks` on the view. */
export function makeDecorator(name: string, around: (call: Call) => Answer, marks: object = {}): ViewDecorator {
  return <C>(view: ViewFunction<C>) => {
    if (typeof view !== "function") {
      const advice =
        "A decorator is given the view itself, as in `decorator(view)`. On a method, write `@methodDecorator(decorator)`.";
      throw Object.assign(new TypeError(`${name} was not given a view function`), { advice });
    }
    const inner = traced(view);
    const wrapper: ViewFunction<C> = (request, captures) =>
      around({
        request,
        captures: captures as Captures,
        view: view as ViewFunction,
        proceed: () => inner(request, captures),
      });
    return wraps(view, tracedDecorator(name, Object.assign(wrapper, marks)));
  };
}

/** A decorator that changes the view's response. */
export function responseDecorator(name: string, change: (response: HttpResponseBase) => void): ViewDecorator {
  return makeDecorator(name, ({ proceed }) =>
    andThen(proceed(), (response) => {
      change(requireResponse(response));
      return response;
    }),
  );
}

function leave(middleware: MiddlewareMixin, request: HttpRequest, response: HttpResponseBase): Answer {
  const processResponse = (last: HttpResponseBase) =>
    middleware.processResponse?.(request, requireResponse(last)) ?? last;
  if (!isDeferred(response)) return processResponse(response);
  return andThen(middleware.processTemplateResponse?.(request, response) ?? response, (processed) => {
    (processed as typeof response).addPostRenderCallback(processResponse);
    return processed;
  });
}

/** A decorator that runs a middleware's hooks around one view. */
export function middlewareDecorator(
  name: string,
  Middleware: new (view: MiddlewareMixin["getResponse"]) => MiddlewareMixin,
): ViewDecorator {
  return <C>(decorated: ViewFunction<C>) => {
    const middleware = new Middleware(decorated as MiddlewareMixin["getResponse"]);
    return makeDecorator(name, ({ request, captures, view, proceed }) => {
      const early = andThen(
        middleware.processRequest?.(request),
        (response) => response ?? middleware.processView?.(request, view, [], captures),
      );
      const rescue = (error: unknown): Answer =>
        andThen(middleware.processException?.(request, error as Error), (response) => {
          if (response) return response;
          throw error;
        });
      return andThen(
        early,
        (response) => response || settle(proceed, (made) => leave(middleware, request, made), rescue),
      );
    })(decorated);
  };
}
