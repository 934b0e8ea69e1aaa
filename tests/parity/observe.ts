// What is compared of a reply, and the few things that are left out. docs/parity.md gives the reasons.

import { gunzipSync } from "node:zlib";
import { decodeUtf8, decodeUtf8OrNull, toBase64 } from "@/runtime/protocol/bytes";
import { type Header, headerValue, type WireResponse } from "@/runtime/protocol/http";
import { describeProblem } from "@/runtime/protocol/problem";
import type { EngineId } from "@/runtime/protocol/project";
import type { Reply } from "@/runtime/protocol/reply";
import type { ServerState } from "@/runtime/protocol/state";
import { flattenSteps, type TraceStep } from "@/runtime/protocol/trace";

export type Extra = "trace" | "sql" | "seen" | "state";

function withoutLength(headers: Header[]): Header[] {
  return headers.map(([name, value]) => [name, name.toLowerCase() === "content-length" ? "<length>" : value]);
}

/** The first line of a DEBUG page, which goes on to show each language's own code. Null for any other response. */
function debugPageTitle({ status, body }: WireResponse): string | null {
  if (status < 400) return null;
  const text = decodeUtf8(body);
  const title = /<title>(.*?)<\/title>/s.exec(text)?.[1] ?? text.split("\n", 1)[0] ?? "";
  return /^[\w ]+ at \//.exec(title.replace(/\s+/g, " ").trim())?.input ?? null;
}

/** What the page for a failed CSRF check says. The help around it is each engine's own. */
function csrfPageSummary({ status, body }: WireResponse): string | null {
  const text = status === 403 ? decodeUtf8(body) : "";
  if (!text.includes("<p>CSRF verification failed. Request aborted.</p>")) return null;
  return `CSRF failure: ${/<pre>(?:<span>)?([^<]*)/.exec(text)?.[1]?.trim() ?? "no reason given"}`;
}

function observeResponse(response: WireResponse): unknown {
  const { status, reason, headers } = response;
  const title = debugPageTitle(response) ?? csrfPageSummary(response);
  if (title) return { status, reason, headers: withoutLength(headers), title };
  // Django pads a compressed body by a random length, which shows in the answer to HEAD too.
  const gzipped = headerValue(headers, "Content-Encoding") === "gzip";
  const body = gzipped && response.body[0] === 0x1f ? gunzipSync(response.body) : response.body;
  const shown = decodeUtf8OrNull(body) ?? { base64: toBase64(body) };
  return { status, reason, headers: gzipped ? withoutLength(headers) : headers, body: shown };
}

/** `get_context_data` and `getContextData` are one name. */
function spelling(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}

function outline(steps: TraceStep[]): unknown[] {
  return steps.flatMap((step): unknown[] => {
    switch (step.kind) {
      case "sql":
        return [];
      case "resolve":
        return [{ ...step, tried: step.tried.map(({ route, name, matched }) => ({ route, name, matched })) }];
      case "template":
        return [{ template: step.name, steps: outline(step.steps) }];
      case "session":
        return [{ session: step.action, data: step.data }];
      case "exception":
        return [{ exception: step.name }];
      default: {
        const changed = [...step.requestChanges, ...step.responseChanges].map(
          ({ what, name }) => `${what} ${spelling(name)}`,
        );
        const { kind, status, turnedBack } = step;
        return [
          { kind, name: spelling(step.name), status, turnedBack, changed: changed.sort(), steps: outline(step.steps) },
        ];
      }
    }
  });
}

export function observeReply(
  { response, problem, chunks, logs, trace }: Reply,
  engine: EngineId,
  also: Extra[],
): unknown {
  // Two engines that both fail to answer have not been shown to agree.
  if (!response || !trace) throw new Error(`No response from ${engine}: ${problem && describeProblem(problem)}`);
  const queries = flattenSteps(trace.steps).flatMap((step) =>
    step.kind === "sql" ? [[step.sql, ...step.params]] : [],
  );
  return {
    response: observeResponse(response),
    exception: problem?.name,
    chunks: headerValue(response.headers, "Content-Encoding") ? undefined : chunks?.map(({ length }) => length),
    logs: logs.map(({ level, logger, text }) => `${level} ${logger ?? ""}: ${text.split("\n", 1)[0]}`),
    trace: also.includes("trace") ? outline(trace.steps) : undefined,
    sql: also.includes("sql") ? queries : undefined,
    seen: also.includes("seen") ? trace.seen : undefined,
  };
}

export function observeState(state: ServerState | null): unknown {
  if (!state) throw new Error("The server's state could not be read.");
  return state;
}

const SECRET =
  /(?<=^|[^A-Za-z0-9]|sessions\.cache|\.cached_db)(?=[0-9]*[A-Za-z])([A-Za-z0-9]{64}|[A-Za-z0-9]{32})(?![A-Za-z0-9])/g;

/** Session keys and CSRF tokens are random. Each becomes a number, so that "the same again" and "a new one" still count. */
export function withoutSecrets(observed: unknown): unknown {
  const numbers = new Map<string, number>();
  const numbered = (secret: string): string => {
    // A hexadecimal digest is computed, and must be equal.
    if (/^[0-9a-f]+$/.test(secret)) return secret;
    if (!numbers.has(secret)) numbers.set(secret, numbers.size + 1);
    return `<secret ${numbers.get(secret)} of ${secret.length}>`;
  };
  return JSON.parse(JSON.stringify(observed), (_key, value: unknown) =>
    typeof value === "string" ? value.replace(SECRET, numbered) : value,
  );
}
