import { REMOVED_APIS } from "../../protocol/removed-apis";
import { camelCase } from "../python/strings";
import type { ImportFault } from "./project-modules";
import { nearest, respelled } from "./spelling";

/** The public names of each module, by paths such as `views/generic`. */
export type Names = { mini: Record<string, string[]>; django: Record<string, string[]> };

const IN_PYTHON = "To use it, switch the language to Python.";
const FROM_PYTHON: Record<string, string> = {
  None: "null",
  True: "true",
  False: "false",
  self: "this",
  print: "console.log",
};

const didYouMean = (name: string | undefined): string | undefined => name && `Did you mean \`${name}\`?`;
const own = <T>(table: Record<string, T>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

/** The module to import `name` from: the shortest path, which is the one that Django's documentation uses. */
function homeOf(name: string, modules: Record<string, string[]>): string | undefined {
  const homes = Object.keys(modules).filter((path) => modules[path]?.includes(name));
  return homes.sort((a, b) => a.split("/").length - b.split("/").length)[0];
}

function removedAdvice(name: string): string | undefined {
  const key = { url: "url", patterns: "url", renderToResponse: "renderToResponse" } as const;
  const api = name === "MIDDLEWARE_CLASSES" ? "middlewareClasses" : own(key, camelCase(name));
  return api && REMOVED_APIS[api].advice.typescript;
}

function missingModule(specifier: string, names: Names, projectPaths: string[]): string {
  const stems = projectPaths.map((path) => `./${path.replace(/\.ts$/, "")}`);
  if (specifier.startsWith(".")) {
    return (
      didYouMean(nearest(specifier.replace(/\.[jt]s$/, ""), stems)) ??
      `The project has no such file. It has ${stems.map((stem) => `\`${stem}\``).join(", ")}.`
    );
  }
  const [root, ...rest] = specifier.split(/[./]/);
  const path = rest.join("/");
  if (root !== "mini" && root !== "django") {
    const meant =
      respelled(`./${root === "app" ? path : specifier}`, stems) ?? (own(names.mini, specifier) && `mini/${specifier}`);
    if (root === "app" && !meant) return `The project has no file \`${path}.ts\`.`;
    return didYouMean(meant) ?? "Only `mini/…` and the project's own files, such as `./views`, can be imported.";
  }
  if (path === "core/urlresolvers") return REMOVED_APIS.urlresolvers.advice.typescript;
  if (path === "conf/urls/defaults") return REMOVED_APIS.url.advice.typescript;
  if (own(names.mini, path)) return `In TypeScript, \`${specifier}\` is written \`"mini/${path}"\`.`;
  const inside = Object.keys(names.mini).filter(
    (module) => module.startsWith(path ? `${path}/` : "") && !module.slice(path.length + 1).includes("/"),
  );
  if (inside.length > 0 && (!path || own(names.django, path)?.length === 0)) {
    return `Import one of the modules inside it, as in \`import * as ${inside[0]?.split("/").at(-1)} from "mini/${inside[0]}"\`. They are ${inside.map((module) => `\`mini/${module}\``).join(", ")}.`;
  }
  // Packages that mini lacks altogether are listed without what they hold.
  const lacked = Object.keys(names.django).some(
    (module) => module === path || (module.endsWith("/*") && `${path}/`.startsWith(module.slice(0, -1))),
  );
  if (lacked) return `Django has \`django.${rest.join(".")}\`, and mini does not. ${IN_PYTHON}`;
  const meant = nearest(path, Object.keys(names.mini));
  return didYouMean(meant && `mini/${meant}`) ?? "Neither mini nor Django has a module of that name.";
}

function missingName(specifier: string, name: string, available: string[], names: Names): string {
  if (name === "default")
    return `It has no default export. Name what you want in braces, or write \`import * as ${specifier.split("/").at(-1)} from "${specifier}"\`.`;
  const spelled = respelled(name, available);
  if (spelled && name.includes("_")) return `In TypeScript, \`${name}\` is spelled \`${spelled}\`.`;
  if (specifier.startsWith(".")) {
    return (
      didYouMean(nearest(name, available)) ??
      `\`${specifier}\` does not export \`${name}\`. If it is written there, put \`export\` before it.`
    );
  }
  const path = specifier.replace(/^mini\/?/, "");
  const inner = path ? `${path}/${name}` : name;
  if (own(names.mini, inner)) return `It is a module: write \`import * as ${name} from "mini/${inner}"\`.`;
  const known = didYouMean(spelled) ?? removedAdvice(name);
  if (known) return known;
  const home = homeOf(camelCase(name), names.mini);
  const inDjango = own(names.django, path)?.find((candidate) => camelCase(candidate) === camelCase(name));
  if (inDjango)
    return `Django has \`${["django", ...path.split("/"), inDjango].join(".")}\`, and mini does not. ${IN_PYTHON}`;
  if (home) return `\`${camelCase(name)}\` comes from \`"mini/${home}"\`.`;
  return didYouMean(nearest(name, available)) ?? `Neither mini nor Django has \`${name}\` in that module.`;
}

export function importAdvice(
  { specifier, name, available = [] }: ImportFault,
  names: Names,
  projectPaths: string[],
  code: string,
): string {
  // `mini/core` is only a folder, so the import fails before its names are looked at.
  if (/^(mini|django)[./]core$/.test(specifier) && /\burlresolvers\b/.test(code)) {
    return REMOVED_APIS.urlresolvers.advice.typescript;
  }
  return name === undefined
    ? missingModule(specifier, names, projectPaths)
    : missingName(specifier, name, available, names);
}

export function undefinedNameAdvice(name: string, names: Names, code: string): string {
  const translated = own(FROM_PYTHON, name);
  if (translated) return `Python's \`${name}\` is \`${translated}\` in TypeScript.`;
  if (name === "request") return "A view is handed the request: name it as the first parameter, `(request) => …`.";
  const misspelt = `Nothing called \`${name}\` is declared or imported here. Check its spelling.`;
  // These are also everyday names for a variable, so only a call means the old function.
  if (/^(url|patterns)$/.test(name) && !code.includes(`${name}(`)) return misspelt;
  const home = homeOf(camelCase(name), names.mini);
  const toImport = home && `Import it first: \`import { ${camelCase(name)} } from "mini/${home}";\``;
  return removedAdvice(name) ?? toImport ?? misspelt;
}
