import { CORE_PART, type Part } from "@/runtime/mini/guest/program";
import type { BuiltModule } from "./modules";

export const SQLITE_ASSET = "mini/sqlite.wasm";

/** With all that they import, these are the core: what a project with the default settings can reach. */
const CORE = [
  /^(lifecycle|trace|http|urls|core\/handlers)\//,
  /^(shortcuts|functools|json|utils\/decorators|views\/index|views\/csrf)$/,
  /^middleware\/(security|common|csrf|clickjacking)(\/index)?$/,
  /^contrib\/(\w+\/middleware|messages\/storage\/fallback|sessions\/(backends\/db|serializers|stored-sessions))$/,
  // Data that is written while its subsystem is away would be lost, so the light ones are always there.
  /^(contrib\/sessions|core\/(cache|files))\/subsystem$/,
];

/** The first rule that fits names the part of any other module. The rest are `common`. */
const PARTS: [part: string, ids: RegExp][] = [
  ["model-forms", /^forms\/model/],
  ["db", /^db\/|^contrib\/(contenttypes\/|sessions\/models|auth\/(\w*models|create-permissions))/],
  ["auth-views", /^contrib\/auth\/(views|forms|urls)/],
  ["template", /^(template|templatetags)\/|context_processors$/],
  ["auth", /^contrib\/auth\//],
  ["generic-views", /^views\/generic\//],
  ["decorators", /^(middleware|views)\//],
  ["mail", /^core\/mail\//],
  ["forms", /^forms\//],
  ["text", /^utils\/(html|text)\/|^python\/html$/],
  ["dates", /^datetime$|^utils\/(date|time|formats)|^python\/(date|time|zones|iso-|calendar)/],
  ["validators", /^core\/validators\//],
  ["storage", /^core\/files\//],
];

function closure(start: string[], next: (item: string) => string[]): Set<string> {
  const reached = new Set(start);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}

/** Shares the modules out among downloads. */
export function splitIntoParts(modules: Map<string, BuiltModule>): Record<string, Part> {
  const ids = [...modules.keys()];
  const importsOf = (id: string): string[] => modules.get(id)?.imports.filter((other) => modules.has(other)) ?? [];
  const core = closure(
    ids.filter((id) => CORE.some((pattern) => pattern.test(id))),
    importsOf,
  );
  const partOf = (id: string): string =>
    core.has(id) ? CORE_PART : (PARTS.find(([, pattern]) => pattern.test(id))?.[0] ?? "common");
  const membersOf = (part: string): string[] => ids.filter((id) => partOf(id) === part);

  return Object.fromEntries(
    Array.from(new Set(ids.map(partOf)), (part): [string, Part] => {
      const needs = closure([part], (other) => membersOf(other).flatMap(importsOf).map(partOf));
      needs.delete(part);
      return [part, { modules: membersOf(part), needs: [...needs], assets: part === "db" ? [SQLITE_ASSET] : [] }];
    }),
  );
}
