import type { WireResponse } from "@/runtime/protocol/http";
import { mediaType, responseText } from "@/runtime/visitor/content";
import { isAttachment } from "../store/exchange-facts";

export type PageKind = "html" | "text" | "image" | "download";

/** What a browser does with a response that it navigates to. */
export function pageKind(response: WireResponse): PageKind {
  const type = mediaType(response.headers);
  if (isAttachment(response) || type === "text/csv") return "download";
  if (type === "text/html" || type === "application/xhtml+xml") return "html";
  if (type.startsWith("image/")) return "image";
  if (/^text\/|[/+](json|xml|javascript)$/.test(type)) return "text";
  return type === "" && responseText(response) !== null ? "text" : "download";
}
