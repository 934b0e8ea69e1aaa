import { headerValue, type WireResponse } from "@/runtime/protocol/http";
import { headerText } from "@/runtime/visitor/content";
import { firstHop, nextHop, redirectTarget } from "@/runtime/visitor/hop";
import type { Exchange, VisitorRequest } from "@/runtime/visitor/types";

/** The request that a browser would make next, or null when the exchange is no redirect that can be followed. */
export function redirectOf({ asked, reply: { response } }: Exchange): VisitorRequest | null {
  try {
    const target = response && redirectTarget(response, asked.url);
    return response && target ? nextHop(firstHop(asked), response, target).asked : null;
  } catch {
    return null;
  }
}

export function isFollowed(exchange: Exchange): boolean {
  return exchange.asked.follow === true && exchange.notFollowed === null && redirectOf(exchange) !== null;
}

export function isAttachment(response: WireResponse): boolean {
  return /^\s*attachment\s*(;|$)/i.test(headerValue(response.headers, "Content-Disposition") ?? "");
}

/** Without what a file system would read as a folder, or refuse. */
export function safeFileName(name: string): string {
  return name.replace(/[/\\:*?"<>|\p{Cc}\p{Cf}]/gu, "_").replace(/^[.\s]+|[.\s]+$/g, "") || "download";
}

/** The name under which a browser saves a response. `suggested` is a link's `download` attribute. */
export function fileNameOf({ request, reply }: Exchange, suggested = ""): string {
  const disposition = headerText(headerValue(reply.response?.headers ?? [], "Content-Disposition") ?? "");
  const encoded = /;\s*filename\*=utf-8'[^']*'([^;\s]+)/i.exec(disposition)?.[1];
  const [, quoted, bare] = /;\s*filename=(?:"((?:[^"\\]|\\.)*)"|([^;]+))/i.exec(disposition) ?? [];
  const named = encoded ? percentDecoded(encoded) : (quoted?.replace(/\\(.)/g, "$1") ?? bare);
  const lastSegment = new URL(request.url).pathname.split("/").at(-1) ?? "";
  return safeFileName(named || suggested || percentDecoded(lastSegment));
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
