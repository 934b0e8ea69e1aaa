import { LIMITS } from "../../protocol/limits";
import type { Change } from "../../protocol/trace";
import type { HttpRequest, HttpResponse, HttpResponseBase } from "../http";
import { peek } from "../python/peek";
import { title } from "../python/strings";
import { clip } from "./recorder";

export type RequestSnapshot = { attributes: Map<string, unknown>; headers: Map<string, string> };

export type ResponseSnapshot = {
  status: string;
  headers: Map<string, string>;
  cookies: Map<string, string>;
  body: Uint8Array | null;
};

export function isResponse(value: unknown): value is HttpResponseBase {
  return typeof value === "object" && value !== null && "statusCode" in value && "cookies" in value;
}

function differences<Value>(
  what: Change["what"],
  before: Map<string, Value>,
  after: Map<string, Value>,
  show: (value: Value) => string,
): Change[] {
  const shown = (values: Map<string, Value>, name: string) =>
    values.has(name) ? show(values.get(name) as Value) : null;
  return [...new Set([...after.keys(), ...before.keys()])]
    .filter((name) => before.has(name) !== after.has(name) || !Object.is(before.get(name), after.get(name)))
    .map((name) => ({ what, name, before: shown(before, name), after: shown(after, name) }));
}

const BOOKKEEPING = ["resolverMatch", "csrfProcessingDone"];

const headerName = (metaKey: string): string => title(metaKey.slice("HTTP_".length).replaceAll("_", "-"));

/** The request's public attributes and its headers. Getters are left alone, since reading one may load something. */
export function snapshotRequest(request: HttpRequest): RequestSnapshot {
  const names = Object.keys(request).filter((name) => !name.startsWith("_") && !BOOKKEEPING.includes(name));
  return {
    attributes: new Map(
      names.map((name) => [`request.${name}`, Object.getOwnPropertyDescriptor(request, name)?.value]),
    ),
    headers: new Map(request.META.items().filter(([key]) => key.startsWith("HTTP_"))),
  };
}

export function requestChanges(before: RequestSnapshot, request: HttpRequest): Change[] {
  const after = snapshotRequest(request);
  const headers = differences("header", before.headers, after.headers, (value) => clip(String(value)));
  return [
    ...differences("attribute", before.attributes, after.attributes, (value) => peek(value, LIMITS.traceValueLength)),
    ...headers.map((change) => ({ ...change, name: headerName(change.name) })),
  ];
}

export function snapshotResponse(response: HttpResponseBase): ResponseSnapshot {
  const hasBody = !response.streaming && (response as { isRendered?: boolean }).isRendered !== false;
  return {
    status: String(response.statusCode),
    headers: new Map(response.items()),
    cookies: new Map(response.cookies.items().map(([name, morsel]) => [name, morsel.outputString()])),
    body: hasBody ? (response as HttpResponse).content : null,
  };
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a === b || (a.length === b.length && a.every((byte, index) => byte === b[index]));
}

export function responseChanges(before: ResponseSnapshot, after: ResponseSnapshot): Change[] {
  const changes: Change[] = [];
  if (before.status !== after.status)
    changes.push({ what: "status", name: "", before: before.status, after: after.status });
  changes.push(...differences("header", before.headers, after.headers, clip));
  changes.push(...differences("cookie", before.cookies, after.cookies, clip));
  if (before.body && after.body && !sameBytes(before.body, after.body)) {
    changes.push({
      what: "body",
      name: "",
      before: `${before.body.length} bytes`,
      after: `${after.body.length} bytes`,
    });
  }
  return changes;
}
