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
  const changes: Change[] = [];
  for (const [name, value] of after) {
    if (!before.has(name)) changes.push({ what, name, before: null, after: show(value) });
    else if (!Object.is(before.get(name), value))
      changes.push({ what, name, before: show(before.get(name) as Value), after: show(value) });
  }
  for (const [name, value] of before)
    if (!after.has(name)) changes.push({ what, name, before: show(value), after: null });
  return changes;
}

const BOOKKEEPING = ["resolverMatch", "csrfProcessingDone"];

const headerName = (metaKey: string): string => title(metaKey.slice("HTTP_".length).replaceAll("_", "-"));

/** The request's public attributes and its headers. Getters are left alone, since reading one may load something. */
export function snapshotRequest(request: HttpRequest): RequestSnapshot {
  const snapshot: RequestSnapshot = { attributes: new Map(), headers: new Map() };
  for (const name of Object.keys(request)) {
    if (!name.startsWith("_") && !BOOKKEEPING.includes(name))
      snapshot.attributes.set(name, Object.getOwnPropertyDescriptor(request, name)?.value);
  }
  for (const key of request.META.keys())
    if (key.startsWith("HTTP_")) snapshot.headers.set(key, request.META.require(key));
  return snapshot;
}

export function requestChanges(before: RequestSnapshot, request: HttpRequest): Change[] {
  const after = snapshotRequest(request);
  const show = (value: unknown): string => peek(value, LIMITS.traceValueLength);
  const attributes = differences("attribute", before.attributes, after.attributes, show);
  const headers = differences("header", before.headers, after.headers, (value) => clip(String(value)));
  return [
    ...attributes.map((change) => ({ ...change, name: `request.${change.name}` })),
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
