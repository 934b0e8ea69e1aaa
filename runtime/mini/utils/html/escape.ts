import { protocolsOf, py, unwrapLazy } from "../../python/protocols";
import { str } from "../../python/repr";
import { markSafe, SafeString } from "../safestring";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#x27;" };

export function escapeText(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

/** Turns `&`, `<`, `>` and both quotes into entities, even in text that is already marked safe. */
// biome-ignore lint/suspicious/noShadowRestrictedNames: this is Django's name for it.
export function escape(text: unknown): SafeString {
  return new SafeString(escapeText(str(text)));
}

/** Like `escape`, but leaves alone what is already marked safe. */
export function conditionalEscape(text: unknown): SafeString {
  const html = protocolsOf(unwrapLazy(text))[py.html]?.();
  return html === undefined ? escape(text) : markSafe(html);
}
