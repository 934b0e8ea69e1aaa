import { settings } from "../conf";
import { NotInMini } from "../python/errors";
import { strip } from "../python/strings";
import { localize } from "../utils/formats";
import { conditionalEscape } from "../utils/html/escape";
import { importModule } from "../utils/module_loading";
import { markSafe, type SafeString } from "../utils/safestring";

/** HTML attributes. `true` writes the name alone, and `false` leaves the attribute out. */
export type Attrs = Record<string, unknown>;

/** Escaped, as a value in an attribute is. */
export function escaped(value: unknown): string {
  return String(conditionalEscape(value));
}

/** Escaped and localised, as `{{ value }}` is. */
export function shown(value: unknown): string {
  return escaped(localize(value));
}

export function attributes(attrs: Attrs): string {
  const present = Object.entries(attrs).filter(([, value]) => value !== false && value !== undefined);
  return present.map(([name, value]) => ` ${escaped(name)}${value === true ? "" : `="${escaped(value)}"`}`).join("");
}

/** The last step of everything that a form draws. */
export function finished(html: string): SafeString {
  if (settings.FORM_RENDERER !== "django.forms.renderers.DjangoTemplates") throw new NotInMini("FORM_RENDERER setting");
  return markSafe(strip(html));
}

/** Draws with a template of the project's, which a `templateName` asks for. */
export function drawWithTemplate(name: string, context: object): SafeString {
  const { renderToString } = importModule<typeof import("../template/loader")>("django.template.loader");
  return finished(String(renderToString(name, context)));
}
