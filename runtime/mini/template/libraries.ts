import { settings } from "../conf";
import { listProjectFiles } from "../lifecycle/project-files";
import { ImportError, NotInMini } from "../python/errors";
import { snakeCase } from "../python/strings";
import { importModule } from "../utils/module_loading";
import { InvalidTemplateLibrary, TemplateSyntaxError } from "./exceptions";
import type { Registry } from "./registry";
import { STATIC_LIBRARY } from "./tags/static";

const ONLY_IN_DJANGO = ["cache", "i18n", "l10n", "tz"];
const STATIC_PATH = "django.templatetags.static";

function registerOf(dottedPath: string): Registry | undefined {
  if (dottedPath === STATIC_PATH) return STATIC_LIBRARY;
  try {
    return importModule<{ register?: Registry }>(dottedPath).register;
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    throw new InvalidTemplateLibrary(
      `Invalid template library specified. ImportError raised when trying to load '${dottedPath}': ${error.message}`,
    );
  }
}

export function importLibrary(dottedPath: string): Registry {
  const library = registerOf(dottedPath);
  if (!library) throw new InvalidTemplateLibrary(`Module  ${dottedPath} does not have a variable named 'register'`);
  return library;
}

/** The modules in `templatetags/`, by the names that `{% load %}` knows them by. */
function projectLibraries(): [name: string, dottedPath: string][] {
  return listProjectFiles("templatetags/").flatMap((path) => {
    const name = /^templatetags\/(.+)\.ts$/.exec(path)?.[1]?.replaceAll("/", ".");
    return name ? [[name, `app.templatetags.${name}`] as [string, string]] : [];
  });
}

/** The library that `{% load name %}` means. `configured` is the `libraries` option of the TEMPLATES setting. */
export function findLibrary(name: string, configured: Record<string, string>): Registry {
  if (Object.hasOwn(configured, name)) return importLibrary(configured[name] ?? "");
  const inProject = projectLibraries();
  const path = inProject.find(([file]) => file === name || snakeCase(file) === name)?.[1];
  const library = path === undefined ? undefined : registerOf(path);
  if (library) return library;
  if (name === "static") return STATIC_LIBRARY;
  if (
    ONLY_IN_DJANGO.includes(name) ||
    (name === "humanize" && settings.INSTALLED_APPS.includes("django.contrib.humanize"))
  ) {
    throw new NotInMini(`{% load ${name} %} library`);
  }
  const own = inProject.filter(([, dottedPath]) => registerOf(dottedPath)).map(([file]) => file);
  const known = [...new Set([...ONLY_IN_DJANGO, "static", ...own, ...Object.keys(configured)])].sort();
  const error = new TemplateSyntaxError(
    `'${name}' is not a registered tag library. Must be one of:\n${known.join("\n")}`,
  );
  throw path === undefined
    ? error
    : Object.assign(error, { advice: `\`templatetags/${name}.ts\` must \`export const register = new Library()\`.` });
}
