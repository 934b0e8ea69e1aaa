import type { HttpResponseBase } from "../../http";
import { bridge } from "../../lifecycle/bridge";
import { AttributeError, ValueError } from "../../python/errors";
import { typeName } from "../../python/values";
import { isResponse } from "../../trace/changes";
import { sourceOfSilence } from "../../trace/run-layer";

/** `who` begins the message, and `fn` is the function to point at when the trace cannot say. */
export function requireAnswer(value: unknown, who: () => string, fn: unknown): HttpResponseBase {
  if (value !== null && value !== undefined) return value as HttpResponseBase;
  throw Object.assign(new ValueError(`${who()} didn't return an HttpResponse object. It returned None instead.`), {
    advice: "This function ended without returning a response. Look for a missing `return`, on every path through it.",
    location: sourceOfSilence() ?? bridge.definitionOf(fn)?.source,
  });
}

function adviceFor(value: unknown): string {
  if (value === null || value === undefined)
    return "This function ended without returning a response. Look for a missing `return`.";
  if (typeof value === "function") return "This returned a function or a class. Call it, and return the response.";
  const wrapper = typeof value === "object" && !(value instanceof String) ? "JsonResponse" : "HttpResponse";
  return `This returned a plain value where a response is needed. Wrap it: \`return new ${wrapper}(…)\`.`;
}

/** Django lets any value travel outwards until something uses it as a response, and fails only there. */
export function requireResponse(value: unknown): HttpResponseBase {
  if (isResponse(value)) return value;
  throw Object.assign(new AttributeError(`'${typeName(value)}' object has no attribute 'status_code'`), {
    advice: adviceFor(value),
    location: sourceOfSilence(),
  });
}
