import { makeViewAtomic } from "../../db/atomic-requests";
import type { HttpRequest, HttpResponseBase } from "../../http";
import { traced } from "../../trace";
import { recordResolve } from "../../trace/request-steps";
import { turnedBackBy } from "../../trace/run-layer";
import { getResolver, Resolver404, type ResolverMatch, setUrlconf } from "../../urls";
import { viewPath } from "../../urls/view-function";
import type { MiddlewareMixin } from "../../utils/deprecation";
import { andThen, firstAnswer, type MaybePromise, settle } from "../../utils/maybe-promise";
import { isDeferred } from "./deferred-response";
import { requireAnswer } from "./response-checks";

type Answer = MaybePromise<HttpResponseBase>;

/** A middleware that is in use, with whichever hooks it has. */
export type Installed = { path: string; hooks: Partial<MiddlewareMixin> };

function resolveRequest(request: HttpRequest): ResolverMatch {
  if (request.urlconf) setUrlconf(request.urlconf as string);
  try {
    const match = getResolver(request.urlconf as string | undefined).resolve(request.pathInfo);
    recordResolve(request.pathInfo, match.tried ?? [], match);
    request.resolverMatch = match;
    return match;
  } catch (error) {
    if (error instanceof Resolver404) recordResolve(request.pathInfo, error.tried ?? [], null);
    throw error;
  }
}

/** Runs `work`, and offers what it throws to each `processException`, innermost first. */
function guarded(middleware: Installed[], request: HttpRequest, work: () => Answer): Answer {
  return settle(
    work,
    (response) => response,
    (error) => {
      const rescue = firstAnswer(middleware.toReversed(), ({ hooks }) =>
        hooks.processException?.(request, error as Error),
      );
      return andThen(rescue, (response) => {
        if (response) return response;
        throw error;
      });
    },
  );
}

function renderDeferred(middleware: Installed[], request: HttpRequest, response: HttpResponseBase): Answer {
  if (!isDeferred(response)) return response;
  const processed = middleware.reduceRight<Answer>((earlier, { hooks }) => {
    const hook = hooks.processTemplateResponse;
    if (!hook) return earlier;
    const who = () => `${hooks.constructor.name}.process_template_response`;
    const next = andThen(earlier, (current) => hook.call(hooks, request, current));
    return andThen(next, (value) => requireAnswer(value, who, hook));
  }, response);
  return andThen(processed, (last) => guarded(middleware, request, () => (last as typeof response).render()));
}

/** Django names the function that `asView` made, which is `view` in its class's module. */
function nameInMessages(view: ResolverMatch["func"]): string {
  const path = viewPath(view);
  return "viewClass" in view ? path.replace(/[^.]*$/, "view") : path;
}

/** The centre of the chain: finds the view and calls it, with the hooks of `middleware`, outermost first, around it. */
export function callView(middleware: Installed[], request: HttpRequest): Answer {
  const { func: view, args, kwargs, captures } = resolveRequest(request);
  const early = firstAnswer(middleware, ({ path, hooks }) =>
    andThen(hooks.processView?.(request, view, args, kwargs), (response) => {
      if (response) turnedBackBy(path, response);
      return response || null;
    }),
  );
  const answer = andThen(early, (response) => {
    if (response) return response;
    return guarded(middleware, request, () => makeViewAtomic(traced(view))(request, captures));
  });
  return andThen(answer, (value) => {
    const response = requireAnswer(value, () => `The view ${nameInMessages(view)}`, view);
    return renderDeferred(middleware, request, response);
  });
}
