import { settings } from "../../conf";
import { Http404, type HttpRequest, type HttpResponseBase } from "../../http";
import { MultiPartParserError } from "../../http/multipartparser";
import { bridge } from "../../lifecycle/bridge";
import { exceptionName, recordException } from "../../trace/request-steps";
import { runAside } from "../../trace/run-layer";
import { getResolver, getUrlconf } from "../../urls";
import { logResponse } from "../../utils/log";
import { andThen, type MaybePromise, settle } from "../../utils/maybe-promise";
import { importString } from "../../utils/module_loading";
import { technical404Response, technical500Response } from "../../views/debug";
import { badRequest, pageNotFound, permissionDenied, serverError } from "../../views/defaults";
import {
  BadRequest,
  PermissionDenied,
  RequestDataTooBig,
  SuspiciousOperation,
  TooManyFieldsSent,
  TooManyFilesSent,
} from "../exceptions";
import { isDeferred } from "./deferred-response";

type Answer = MaybePromise<HttpResponseBase>;
type ErrorView = (request: HttpRequest, details: { exception: Error }) => Answer;

const DEFAULT_VIEWS = {
  400: ["bad_request", badRequest],
  403: ["permission_denied", permissionDenied],
  404: ["page_not_found", pageNotFound],
  500: ["server_error", serverError],
} satisfies Record<number, [string, ErrorView]>;

/** After one of these, Django does not try to read the form again. */
const OVER_A_LIMIT = [RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent];

/** The exception behind each request's 500. */
export const uncaught = new WeakMap<HttpRequest, { error: unknown }>();

/** Records `work` as the view that makes an error page. `view` is that view, if it may be the learner's. */
export function runErrorView(name: string, request: HttpRequest, work: () => Answer, view?: unknown): Answer {
  return runAside(() => ({ kind: "error-view", name, source: bridge.definitionOf(view)?.source }), request, work);
}

function callHandler(status: keyof typeof DEFAULT_VIEWS, request: HttpRequest, exception: unknown): Answer {
  const urlconf = getResolver(getUrlconf()).urlconfModule as Record<string, ErrorView | string | undefined>;
  const chosen = urlconf[`handler${status}`];
  const own = typeof chosen === "string" ? importString<ErrorView>(chosen) : chosen;
  const [name, view]: [string, ErrorView] = own ? [own.name || "<lambda>", own] : DEFAULT_VIEWS[status];
  return runErrorView(name, request, () => view(request, { exception: exception as Error }), view);
}

function debugPage(request: HttpRequest, error: unknown, status: number): Answer {
  return runErrorView("technical_500_response", request, () => {
    // Django's page lists the query and the form, so the page itself fails on one that cannot be read.
    void request.GET;
    if (!OVER_A_LIMIT.some((kind) => error instanceof kind)) void request.FILES;
    return technical500Response(request, error, { status });
  });
}

function serverErrorPage(request: HttpRequest, error: unknown): Answer {
  uncaught.set(request, { error });
  if (settings.DEBUG_PROPAGATE_EXCEPTIONS) throw error;
  return settings.DEBUG ? debugPage(request, error, 500) : callHandler(500, request, error);
}

function clientErrorPage(status: 400 | 403 | 404, request: HttpRequest, error: Error): Answer {
  return settle(
    () => callHandler(status, request, error),
    (response) => response,
    (failure) => serverErrorPage(request, failure),
  );
}

function pageFor(request: HttpRequest, error: unknown): Answer {
  const logged = (page: Answer, what: (response: HttpResponseBase) => string): Answer =>
    andThen(page, (response) => {
      logResponse(`${what(response)}: ${request.path}`, { response });
      return response;
    });

  if (error instanceof Http404) {
    if (!settings.DEBUG) return clientErrorPage(404, request, error);
    return runErrorView("technical_404_response", request, () => technical404Response(request, error));
  }
  if (error instanceof PermissionDenied) {
    return logged(clientErrorPage(403, request, error), () => "Forbidden (Permission denied)");
  }
  if (error instanceof MultiPartParserError) {
    return logged(clientErrorPage(400, request, error), () => "Bad request (Unable to parse request body)");
  }
  if (!(error instanceof BadRequest || error instanceof SuspiciousOperation)) {
    return logged(serverErrorPage(request, error), ({ reasonPhrase }) => reasonPhrase);
  }
  const page = settings.DEBUG ? debugPage(request, error, 400) : clientErrorPage(400, request, error);
  if (error instanceof BadRequest) return logged(page, () => error.message);
  return andThen(page, (response) => {
    logResponse(error.message, {
      response,
      level: "error",
      logger: `django.security.${exceptionName(error)}`,
      verbatim: true,
    });
    return response;
  });
}

/** The response that stands for an exception: a 404, a 403, a 400, or else a 500. */
export function responseForException(request: HttpRequest, error: unknown): Answer {
  recordException(error);
  return andThen(pageFor(request, error), (response) => (isDeferred(response) ? response.render() : response));
}
