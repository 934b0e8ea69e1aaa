import { REMOVED_APIS } from "../../protocol/removed-apis";
import { ImproperlyConfigured } from "../core/exceptions";
import { bridge } from "../lifecycle/bridge";
import { readProjectText } from "../lifecycle/project-files";
import { NotInMini } from "../python/errors";
import { findModule } from "../utils/module_loading";
import { settings } from ".";

const LISTS = ["ALLOWED_HOSTS", "INSTALLED_APPS", "SECRET_KEY_FALLBACKS", "MIDDLEWARE"];

/** Settings that would change what Django does, and that mini would not follow. */
const UNFOLLOWED = `LOGGING STORAGES FILE_UPLOAD_HANDLERS DATABASE_ROUTERS PASSWORD_HASHERS STATICFILES_FINDERS
  ABSOLUTE_URL_OVERRIDES DEFAULT_EXCEPTION_REPORTER DEFAULT_EXCEPTION_REPORTER_FILTER FIXTURE_DIRS FORMAT_MODULE_PATH`.split(
  /\s+/,
);
const FIXED = ["AUTH_USER_MODEL", "LANGUAGE_CODE", "USE_TZ", "FORM_RENDERER", "DEFAULT_AUTO_FIELD"];

/** `error`, placed at the line of the project's settings that holds `text`, if one does. */
export function blameSettings<Thrown>(error: Thrown, text: string): Thrown {
  const index =
    readProjectText("settings.ts")
      ?.split("\n")
      .findIndex((line) => line.includes(text)) ?? -1;
  return index < 0
    ? error
    : (Object.assign(error as object, { location: { file: "settings.ts", line: index + 1 } }) as Thrown);
}

function refusalOf(name: string, value: unknown): Error | null {
  if (LISTS.includes(name) && !Array.isArray(value)) {
    return new ImproperlyConfigured(`The ${name} setting must be a list or a tuple.`);
  }
  if (UNFOLLOWED.includes(name)) return new NotInMini(`${name} setting`);
  if (FIXED.includes(name) && value !== settings[name])
    return new NotInMini(`${name} other than ${JSON.stringify(settings[name])}`);
  if (name !== "INSTALLED_APPS") return null;
  const lacked = (value as string[]).find((app) => app.startsWith("django.") && !settings.INSTALLED_APPS.includes(app));
  return lacked ? new NotInMini(`${lacked} app`) : null;
}

/** Lays the names in capitals that the project's `settings` module exports over the defaults. */
export function applyProjectSettings(): void {
  for (const [name, value] of Object.entries(findModule("app.settings") ?? {})) {
    if (name !== name.toUpperCase()) continue;
    const refusal = refusalOf(name, value);
    if (refusal) throw blameSettings(refusal, name);
    settings[name] = value;
  }
  if ("MIDDLEWARE_CLASSES" in settings) {
    bridge.log({ level: "warning", text: REMOVED_APIS.middlewareClasses.advice.typescript });
  }
  for (const name of ["STATIC_URL", "MEDIA_URL"] as const) {
    const url = settings[name];
    if (typeof url !== "string" || /^(https?:\/\/|\/)/.test(url)) continue;
    settings[name] = `${settings.FORCE_SCRIPT_NAME?.replace(/\/$/, "") ?? ""}/${url}`;
  }
}
