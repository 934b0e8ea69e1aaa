import { DjangoJSONEncoder } from "../../core/serializers/json";
import { dumps } from "../../python/json";
import { str, truthy } from "../../python/values";
import { markSafe, type SafeString } from "../safestring";
import { conditionalEscape } from "./escape";

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Escapes text for use inside a quoted JavaScript string. */
export function escapejs(value: unknown): SafeString {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: control characters are among what must be escaped.
  return markSafe(str(value).replace(/[\0-\x1f\\'"<>&=;`\u2028\u2029-]/g, unicodeEscape));
}

/** A `<script type="application/json">` element that holds `value`, and that no value can break out of. */
export function jsonScript(value: unknown, elementId?: unknown, { encoder = DjangoJSONEncoder } = {}): SafeString {
  const json = dumps(value, { cls: encoder }).replace(/[<>&]/g, unicodeEscape);
  const id = truthy(elementId) ? ` id="${conditionalEscape(elementId)}"` : "";
  return markSafe(`<script${id} type="application/json">${json}</script>`);
}
