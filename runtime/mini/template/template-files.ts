import { listProjectFiles, readProjectText } from "../lifecycle/project-files";
import { NotInMini } from "../python/errors";
import { unwrapLazy } from "../python/protocols";
import { isText, typeName } from "../python/types";
import { TemplateDoesNotExist } from "./exceptions";
import type { TemplateSource } from "./origin";

/** `path` without `.`, `..` and doubled slashes. What climbs above the start keeps its leading `..`. */
export function normalizePath(path: string): string {
  const kept: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (part !== "" && part !== ".") kept.push(part);
  }
  return kept.join("/");
}

/** Where `name` would be in each of the folders. A name cannot lead out of its folder. */
export function candidatePaths(name: string, folders: string[]): string[] {
  if (name.startsWith("/")) return [];
  return folders.flatMap((folder) => {
    const path = normalizePath(folder + name);
    return path.startsWith(folder) ? [path] : [];
  });
}

export function readTemplate(templateName: string, file: string): TemplateSource | null {
  const text = readProjectText(file);
  // Python reads text files with every kind of line ending turned into "\n".
  return text === null ? null : { templateName, file, text: text.replace(/\r\n?/g, "\n") };
}

export function templateNotFound(names: string[], folders: string[]): TemplateDoesNotExist {
  if (names.length === 0) return new TemplateDoesNotExist("No template names provided");
  const builtIn = names.find((name) => name.startsWith("django/forms/"));
  if (builtIn) throw new NotInMini(`built-in template ${builtIn}`);
  const error = new TemplateDoesNotExist(
    names.join(", "),
    names.flatMap((name) => candidatePaths(name, folders)),
  );
  const present = folders.flatMap((folder) => listProjectFiles(folder).map((path) => path.slice(folder.length)));
  if (present.length > 0 && !names.some((name) => present.includes(name))) {
    const shown = present.slice(0, 12).map((name) => `\`${name}\``);
    error.advice = `The project has these templates: ${shown.join(", ")}${present.length > shown.length ? " …" : "."}`;
  }
  return error;
}

/** `value` as a template's name. Anything but text fails as it does when Python joins it to a folder. */
export function templateName(value: unknown): string {
  const name = unwrapLazy(value);
  if (isText(name)) return String(name);
  throw new TypeError(`join() argument must be str, bytes, or os.PathLike object, not '${typeName(name)}'`);
}
