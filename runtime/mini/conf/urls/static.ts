import { ImproperlyConfigured } from "../../core/exceptions";
import { escapeRegex } from "../../python/regex";
import { urlsplit } from "../../python/urllib";
import { rePath, type URLPattern, type URLResolver, type ViewFunction } from "../../urls";
import { serve } from "../../views/static";
import { settings } from "..";

type Options = { documentRoot?: string | null; showIndexes?: boolean; view?: ViewFunction };

/**
 * The pattern that serves a folder while `DEBUG` is on, to spread into `urlpatterns`:
 * `...staticFiles(settings.MEDIA_URL, { documentRoot: settings.MEDIA_ROOT })`.
 * JavaScript reserves the word `static`, so import it as `{ static as staticFiles }`.
 */
function staticPatterns(
  prefix: string,
  { view = serve as ViewFunction, ...kwargs }: Options = {},
): (URLPattern | URLResolver)[] {
  if (!prefix) throw new ImproperlyConfigured("Empty static prefix not permitted");
  if (!settings.DEBUG || urlsplit(prefix).netloc) return [];
  return [rePath(`^${escapeRegex(prefix.replace(/^\/+/, ""))}(?P<path>.*)$`, view, { kwargs })];
}

export { staticPatterns as static };
