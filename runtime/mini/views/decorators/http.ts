import { type HttpRequest, HttpResponseNotAllowed } from "../../http";
import { ConditionalGetMiddleware } from "../../middleware/http";
import { checkKeywords } from "../../python/keywords";
import { turnBack } from "../../trace";
import type { Captures } from "../../urls";
import { getConditionalResponse } from "../../utils/cache";
import { httpDate, quoteEtag } from "../../utils/http";
import { logResponse } from "../../utils/log";
import { andThen } from "../../utils/maybe-promise";
import { makeDecorator, middlewareDecorator, type ViewDecorator } from "./make-decorator";

/** Answers 405 to any other method: `requireHttpMethods(["GET", "POST"])(view)`. Write the methods in capitals. */
export function requireHttpMethods(methods: readonly string[]): ViewDecorator {
  return makeDecorator("require_http_methods", ({ request, proceed }) => {
    if (methods.includes(request.method)) return proceed();
    const response = new HttpResponseNotAllowed([...methods]);
    logResponse(`Method Not Allowed (${request.method}): ${request.path}`, { response });
    turnBack(`${request.method} is not among the allowed methods: ${[...methods].join(", ")}.`);
    return response;
  });
}

/** Answers 405 to anything but GET, even to HEAD. */
export const requireGET: ViewDecorator = requireHttpMethods(["GET"]);
/** Answers 405 to anything but POST. */
export const requirePOST: ViewDecorator = requireHttpMethods(["POST"]);
/** Answers 405 to anything but GET and HEAD. */
export const requireSafe: ViewDecorator = requireHttpMethods(["GET", "HEAD"]);
/** Does for one view what `ConditionalGetMiddleware` does for all. */
export const conditionalPage: ViewDecorator = middlewareDecorator("conditional_page", ConditionalGetMiddleware);

type Ask<Answer> = (request: HttpRequest, captures: Captures) => Answer | null | undefined;

/** Answers 304 or 412 without running the view, when the page's ETag or date shows that the client's copy allows it. */
export function condition(options: { etagFunc?: Ask<string>; lastModifiedFunc?: Ask<Date> }): ViewDecorator {
  checkKeywords("condition", options, ["etagFunc", "lastModifiedFunc"]);
  return makeDecorator("condition", ({ request, captures, proceed }) => {
    const date = options.lastModifiedFunc?.(request, captures);
    const tag = options.etagFunc?.(request, captures) ?? null;
    const lastModified = date ? Math.trunc(date.getTime() / 1000) : null;
    const etag = tag === null ? null : quoteEtag(tag);
    return andThen(getConditionalResponse(request, { etag, lastModified }) ?? proceed(), (response) => {
      if (request.method !== "GET" && request.method !== "HEAD") return response;
      if (lastModified) response.setdefault("Last-Modified", httpDate(lastModified));
      if (etag) response.setdefault("ETag", etag);
      return response;
    });
  });
}

/** `condition` with only an ETag. */
export function etag(etagFunc: Ask<string>): ViewDecorator {
  return condition({ etagFunc });
}

/** `condition` with only a date. */
export function lastModified(lastModifiedFunc: Ask<Date>): ViewDecorator {
  return condition({ lastModifiedFunc });
}
