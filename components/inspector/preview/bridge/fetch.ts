import type { PageRequest, PageResponse } from "../messages";
import { ask } from "./channel";
import { defineValue } from "./define";
import { resolve } from "./location";

const WITHOUT_BODY = [204, 205, 304];
const nativeFetch = window.fetch.bind(window);

async function describe(request: Request): Promise<PageRequest> {
  const byUser = navigator.userActivation?.isActive;
  const hasBody = request.method !== "GET" && request.method !== "HEAD";
  return {
    url: request.url,
    method: request.method,
    headers: [...request.headers],
    body: hasBody ? new Uint8Array(await request.arrayBuffer()) : null,
    mode: "fetch",
    credentials: request.credentials,
    noCors: request.mode === "no-cors",
    redirect: request.redirect,
    byUser,
  };
}

function toResponse({ url, status, reason, headers, body, redirected }: PageResponse): Response {
  const response = new Response(WITHOUT_BODY.includes(status) ? null : body.slice(), { headers });
  // The constructor refuses some statuses, and has no say in the rest of these.
  const facts = { url, status, statusText: reason, redirected, ok: status >= 200 && status < 300 };
  for (const [name, value] of Object.entries(facts)) defineValue(response, name, value);
  defineValue(response, "type", status === 0 ? "opaque" : "basic");
  defineValue(response, "clone", () => toResponse({ url, status, reason, headers, body, redirected }));
  return response;
}

export async function bridgedFetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  const request = new Request(input instanceof Request ? input : resolve(input), init);
  if (/^(data|blob):/.test(request.url)) return nativeFetch(request);
  const { signal } = request;
  signal.throwIfAborted();
  const aborted = new Promise<never>((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
  const result = await Promise.race([describe(request).then(ask), aborted]);
  if ("refused" in result) throw new TypeError("Failed to fetch");
  return toResponse(result.response);
}

export function installFetch(): void {
  defineValue(window, "fetch", bridgedFetch);
  defineValue(navigator, "sendBeacon", (url: string | URL, body?: BodyInit | null) => {
    bridgedFetch(url, { method: "POST", body, mode: "no-cors", credentials: "include" }).catch(() => {});
    return true;
  });
}
