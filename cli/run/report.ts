import { decodeUtf8OrNull, toBase64 } from "@/runtime/protocol/bytes";
import { describeProblem } from "@/runtime/protocol/problem";
import { exchangeText } from "@/runtime/visitor/http-text";
import type { Exchange } from "@/runtime/visitor/types";

function bodyField(bytes: Uint8Array): { body: string } | { bodyBase64: string } {
  const body = decodeUtf8OrNull(bytes);
  return body === null ? { bodyBase64: toBase64(bytes) } : { body };
}

export function exchangeJson({ request, reply: { response, problem } }: Exchange): object {
  const { method, url, headers, body } = request;
  const sent = { method, url, headers, ...(body.length > 0 && bodyField(body)) };
  if (!response) return { request: sent, error: { message: problem?.message ?? "No response came." } };
  const { status, reason } = response;
  return { request: sent, response: { status, reason, headers: response.headers, ...bodyField(response.body) } };
}

/** What the HTTP text does not show: the log, an exception, and why the browser did not do as it was told. */
export function remarksOn({ reply, cookies, notFollowed }: Exchange): string[] {
  return [
    ...reply.logs.map(({ level, text }) => `[${level}] ${text}`),
    ...(reply.problem && reply.response ? [describeProblem(reply.problem)] : []),
    ...cookies
      .filter(({ outcome }) => outcome === "refused")
      .map(({ name, reason }) => `Cookie ${name} refused. ${reason}`),
    ...(notFollowed ? [notFollowed] : []),
  ];
}

export function exchangeReport(exchange: Exchange, index: number): string {
  const remarks = remarksOn(exchange).map((remark) => remark.replace(/^/gm, "# "));
  const heading = `### ${index + 1}. ${exchange.request.url} (visitor: ${exchange.visitor})`;
  return [heading, exchangeText(exchange).trimEnd(), ...remarks, ""].join("\n");
}
