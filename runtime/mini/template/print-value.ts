import { unwrapLazy } from "../python/protocols";
import { ownText, str } from "../python/repr";
import { localize } from "../utils/formats";
import { conditionalEscape, escapeText } from "../utils/html/escape";
import { isSafe, markSafe, SafeString } from "../utils/safestring";
import type { Context } from "./context";

/** What `{{ value }}` writes. */
export function printValue(value: unknown, context: Context): string {
  const shown = localize(value);
  if (!context.autoescape) return str(shown);
  if (typeof shown === "string") return escapeText(shown);
  return String(conditionalEscape(asText(shown)));
}

/** Python's `str(value)`, which hands on a safe string when that is what the object's own method returns. */
export function asText(value: unknown): string | SafeString {
  if (value instanceof SafeString) return value;
  const real = unwrapLazy(value);
  if (!Object.is(real, value)) return asText(real);
  if (isSafe(value)) return markSafe(str(value));
  const text = ownText(value);
  return text instanceof SafeString ? text : str(text ?? value);
}
