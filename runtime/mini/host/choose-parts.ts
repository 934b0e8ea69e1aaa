import { isTextFile, type ProjectFile } from "../../protocol/project";
import { type Catalog, CORE_PART, type CompiledFile, locateModule, withNeeds } from "../guest/program";

/** Needs that no import shows, because mini reaches for these parts only when they are used. */
const SIGNS: [part: string, inPath: RegExp | null, inText: RegExp | null][] = [
  ["template", /(^|\/)templates\/|\.html$/, /\brender\b|\btemplateName\b|\bTEMPLATES\b/],
  [
    "db",
    /^(fixtures\/.*\.json|models(\.ts|\/.*))$/,
    /\bsession\b|SESSIONS?\b|\.a?user\b|[{%|] *(if |not )*(user|perms)\b|contrib[./]auth(?!\.(middleware\.Auth|context))[./"']/,
  ],
];

/**
 * The parts of mini that a project is likely to use. A wrong guess costs only time: the guest fetches a part that
 * turns out to be missing.
 */
export function chooseParts(catalog: Catalog, files: ProjectFile[], compiled: CompiledFile[]): string[] {
  const texts = files.flatMap((file) => (isTextFile(file) && !file.path.startsWith("static/") ? [file.text] : []));
  const imported = compiled.flatMap(({ imports }) =>
    imports.flatMap(({ specifier }) => /^mini\/(.*)/.exec(specifier)?.[1] ?? []),
  );
  const dotted = texts.flatMap((text) => text.match(/(?<=["']django\.)[\w.]+/g) ?? []).map((path) => path.split("."));
  const named = dotted.flatMap((names) => [names.join("/"), names.slice(0, -1).join("/")]);
  const signed = SIGNS.filter(
    ([, inPath, inText]) => files.some(({ path }) => inPath?.test(path)) || texts.some((text) => inText?.test(text)),
  );
  return withNeeds(catalog, [
    CORE_PART,
    ...[...imported, ...named].flatMap((path) => locateModule(catalog, path)?.part ?? []),
    ...signed.map(([part]) => part),
  ]);
}
