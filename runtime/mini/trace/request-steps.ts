import type { SourceLocation } from "../../protocol/problem";
import type { SeenRequest, Shown } from "../../protocol/trace";
import { ValidationError } from "../core/validation-error";
import type { HttpRequest } from "../http";
import { bridge } from "../lifecycle/bridge";
import { catching } from "../python/errors";
import { repr, str } from "../python/values";
import type { ResolverMatch, URLPattern, URLResolver } from "../urls";
import { clip, record, recordSeen } from "./recorder";

export type Tried = (URLPattern | URLResolver)[][];

export function nameOfRoute(route: Tried[number]): string | null {
  const last = route.at(-1);
  return last && "name" in last ? last.name : null;
}

export function recordResolve(path: string, tried: Tried, match: ResolverMatch | null): void {
  record(() => ({
    kind: "resolve",
    path,
    tried: tried.map((route, index) => ({
      route: route.map(({ pattern }) => String(pattern)),
      name: nameOfRoute(route),
      matched: match !== null && index === tried.length - 1,
      source: route.at(-1)?.source,
    })),
    captures: Object.entries(match?.captures ?? {}).map(([name, value]): Shown => [name, clip(repr(value))]),
  }));
}

/** A learner's own subclass inherits the name `Error`. */
export function exceptionName(error: unknown): string {
  if (!(error instanceof Error)) return "Error";
  return error.name === "Error" ? error.constructor.name : error.name;
}

export function exceptionMessage(error: unknown): string {
  if (error instanceof ValidationError) return str(error);
  // The compiler gives a class that mentions itself an inner name, which V8 quotes.
  return error instanceof Error ? String(error.message).replace(/^(Class constructor )_/, "$1") : str(error);
}

/** The learner's line that is most to blame: in a template, unless their own filter or tag raised it. */
export function exceptionSource(error: unknown): SourceLocation | undefined {
  const { location, templateDebug } = Object(error) as {
    location?: SourceLocation;
    templateDebug?: { file: string | null; line: number; column: number };
  };
  if (location) return location;
  // A stack overflows wherever it happens to, often at a function's head. The frame before it is the call.
  const overflowed = error instanceof RangeError && error.message.includes("call stack");
  const frames = bridge.framesOf(error).slice(overflowed ? 1 : 0);
  const learner = frames.findIndex((frame) => frame.learner);
  const template = frames.findIndex((frame) => frame.file.startsWith("mini/template/"));
  const inTemplate = templateDebug?.file && (learner < 0 || template < learner);
  const place = inTemplate ? (templateDebug as SourceLocation) : frames[learner];
  return place && { file: place.file, line: place.line, column: place.column };
}

export function recordException(error: unknown): void {
  record(() => ({
    kind: "exception",
    name: exceptionName(error),
    message: clip(exceptionMessage(error)),
    source: exceptionSource(error),
  }));
}

function pairs<Value>(lists: [string, Value[]][], show: (value: Value) => string): Shown[] {
  return lists.flatMap(([name, values]) => values.map((value): Shown => [name, clip(show(value))]));
}

/** What the request holds, read without consuming its body. A part that cannot be parsed is empty. */
export function lookAt(request: HttpRequest): SeenRequest {
  const posted = catching([Error], () => request.peekPost(), null);
  const meta = request.META.items().filter(([name, value]) => typeof value === "string" && !name.startsWith("wsgi."));
  return {
    GET: catching([Error], () => pairs(request.GET.lists(), str), []),
    POST: pairs(posted?.POST.lists() ?? [], str),
    FILES: pairs(
      posted?.FILES.lists() ?? [],
      ({ name, contentType, size }) => `${name} (${contentType}, ${size} bytes)`,
    ),
    COOKIES: request.COOKIES.items().map(([name, value]) => [name, clip(str(value))]),
    META: meta.map(([name, value]): Shown => [name, clip(value)]).sort(([a], [b]) => (a < b ? -1 : 1)),
  };
}

export function recordRequestSeen(request: HttpRequest): void {
  recordSeen(() => lookAt(request));
}
