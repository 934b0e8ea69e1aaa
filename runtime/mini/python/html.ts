import { decodeHTML } from "entities/decode";

/** Python's `html.unescape`. */
export function unescapeHtml(text: string): string {
  return decodeHTML(text);
}
