import { decodeUtf8OrNull, encodeUtf8 } from "@/runtime/protocol/bytes";
import { DEFAULT_ORIGIN, resolveAddress } from "@/runtime/visitor/address";
import type { Field, Part, RequestBody, VisitorRequest } from "@/runtime/visitor/types";

export type BodyKind = "none" | RequestBody["kind"];

/** A request while it is being written. Each kind of body keeps its content when another is chosen. */
export type Draft = {
  method: string;
  url: string;
  /** A null value leaves out one of the visitor's own headers. */
  headers: [name: string, value: string | null][];
  bodyKind: BodyKind;
  /** Of a form, or of a multipart body, which alone can hold files. */
  parts: Part[];
  json: string;
  raw: { type: string; content: string | Uint8Array };
  follow: boolean;
  /** Who made the past request that this one was taken from. It holds until the URL or the method changes. */
  initiator: Pick<VisitorRequest, "from" | "mode" | "credentials" | "referrerPolicy">;
};

export function shortUrl(url: string): string {
  return url.startsWith(`${DEFAULT_ORIGIN}/`) && !url.startsWith(`${DEFAULT_ORIGIN}//`)
    ? url.slice(DEFAULT_ORIGIN.length)
    : url;
}

export function draftOf(request: VisitorRequest): Draft {
  const { body, from, mode, credentials, referrerPolicy } = request;
  return {
    method: (request.method ?? "GET").toUpperCase(),
    url: shortUrl(request.url),
    headers: request.headers ?? [],
    bodyKind: body?.kind ?? "none",
    parts: body?.kind === "form" ? body.fields : body?.kind === "multipart" ? body.parts : [],
    json: body?.kind === "json" ? body.text : "",
    raw:
      body?.kind === "raw"
        ? { type: body.type ?? "", content: decodeUtf8OrNull(body.bytes) ?? body.bytes }
        : { type: "text/plain", content: "" },
    follow: request.follow ?? false,
    initiator: { from, mode, credentials, referrerPolicy },
  };
}

export function isFilled([name, value]: [string, unknown]): boolean {
  return name !== "" || value !== "";
}

function bodyOf({ bodyKind, parts, json, raw }: Draft): RequestBody | undefined {
  switch (bodyKind) {
    case "none":
      return undefined;
    case "form": {
      // As in a browser, a form that is not multipart sends only a file's name.
      const asField = ([name, value]: Part): Field => [name, typeof value === "string" ? value : value.filename];
      return { kind: "form", fields: parts.filter(isFilled).map(asField) };
    }
    case "multipart":
      return { kind: "multipart", parts: parts.filter(isFilled) };
    case "json":
      return { kind: "json", text: json };
    case "raw": {
      const bytes = typeof raw.content === "string" ? encodeUtf8(raw.content) : raw.content;
      return { kind: "raw", bytes, type: raw.type.trim() || undefined };
    }
  }
}

export function requestFrom(draft: Draft): VisitorRequest {
  const { method, url, follow, initiator } = draft;
  const headers = draft.headers.filter(isFilled).map(([name, value]): Draft["headers"][number] => [name.trim(), value]);
  return { ...initiator, method, url, headers, body: bodyOf(draft), follow };
}

export function changeDraft(draft: Draft, change: Partial<Draft>): Draft {
  const changed = { ...draft, ...change };
  if (change.url !== undefined || change.method !== undefined) changed.initiator = {};
  // A body left over from a POST would otherwise travel unseen with the next GET.
  if (change.method === "GET" || change.method === "HEAD") changed.bodyKind = "none";
  return changed;
}

function splitUrl(url: string): { path: string; query: string; fragment: string } {
  const [, path = "", query = "", fragment = ""] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
  return { path, query, fragment };
}

export function queryOf(url: string): Field[] {
  return [...new URLSearchParams(splitUrl(url).query)];
}

export function withQuery(url: string, fields: Field[]): string {
  const { path, fragment } = splitUrl(url);
  const query = new URLSearchParams(fields.filter(isFilled)).toString();
  return `${path}${query && `?${query}`}${fragment}`;
}

/** Where a typed URL leads. One that cannot be read counts as the site's root. */
export function addressOf(url: string): URL {
  try {
    return resolveAddress(url);
  } catch {
    return new URL(DEFAULT_ORIGIN);
  }
}

export function withOrigin(url: string, change: { protocol?: string; hostname?: string }): string {
  return shortUrl(Object.assign(addressOf(url), change).href);
}
