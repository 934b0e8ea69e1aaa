import type { Header, ResponseHead, WireRequest } from "../protocol/http";
import { describeProblem } from "../protocol/problem";
import { headerText, responseBytes, responseText } from "./content";
import type { Exchange } from "./types";

/** The path and query, as the request line has them. */
export function requestTarget(url: string): string {
  return url.slice(new URL(url).origin.length);
}

export function requestLine({ method, url }: WireRequest): string {
  return `${method} ${requestTarget(url)} HTTP/1.1`;
}

export function statusLine({ status, reason }: ResponseHead): string {
  return `HTTP/1.1 ${status} ${reason}`.trimEnd();
}

export function requestText(request: WireRequest): string {
  return withBody(headText(requestLine(request), request.headers), request);
}

export function responseHeadText(head: ResponseHead): string {
  return headText(statusLine(head), head.headers);
}

/** The request and the response, with a blank line between them. */
export function exchangeText({ request, reply: { response, problem } }: Exchange): string {
  const answer = response
    ? withBody(responseHeadText(response), response)
    : `(no response)${problem ? ` ${describeProblem(problem)}` : ""}`;
  return `${requestText(request).trimEnd()}\n\n${answer}`;
}

function headText(firstLine: string, headers: Header[]): string {
  return [firstLine, ...headers.map(([name, value]) => `${name}: ${headerText(value)}`)].join("\n");
}

function withBody(head: string, message: { headers: Header[]; body: Uint8Array }): string {
  if (message.body.length === 0) return head;
  return `${head}\n\n${responseText(message) ?? `(${responseBytes(message).length} bytes that are not text)`}`;
}
