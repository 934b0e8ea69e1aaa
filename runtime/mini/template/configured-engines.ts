import { settings } from "../conf";
import { ImproperlyConfigured } from "../core/exceptions";
import { NotInMini } from "../python/errors";
import { camelCase } from "../python/strings";
import { Engine } from "./engine";

/** The TEMPLATES setting has no engine of that name. */
export class InvalidTemplateEngineError extends ImproperlyConfigured {}

const BACKEND = "django.template.backends.django.DjangoTemplates";

type Entry = { BACKEND?: string; NAME?: string; DIRS?: string[]; APP_DIRS?: boolean; OPTIONS?: object };

const built = new WeakMap<Entry, Engine>();

function engineOf(entry: Entry): Engine {
  const known = built.get(entry);
  if (known) return known;
  if (entry.BACKEND === undefined) {
    throw new ImproperlyConfigured(
      "Invalid BACKEND for a template engine: <not defined>. Check your TEMPLATES setting.",
    );
  }
  if (entry.BACKEND !== BACKEND) throw new NotInMini(`template backend ${entry.BACKEND}`);
  const options = Object.entries(entry.OPTIONS ?? {}).map(([name, value]) => [camelCase(name), value]);
  const engine = new Engine({ ...Object.fromEntries(options), dirs: entry.DIRS, appDirs: entry.APP_DIRS });
  built.set(entry, engine);
  return engine;
}

/** The engines of the TEMPLATES setting in order, or just the one named `using`. */
export function configuredEngines(using?: string | null): Engine[] {
  const entries: Entry[] = settings.TEMPLATES;
  if (!using) return entries.map(engineOf);
  const entry = entries.find(({ NAME = "django" }) => NAME === using);
  if (!entry) throw new InvalidTemplateEngineError(`Could not find config for '${using}' in settings.TEMPLATES`);
  return [engineOf(entry)];
}

export function defaultEngine(): Engine {
  const [engine] = configuredEngines();
  if (!engine) throw new ImproperlyConfigured("No DjangoTemplates backend is configured.");
  return engine;
}
