import { isTextFile, type ProjectFile } from "../../protocol/project";
import { type Catalog, CORE_PART, type CompiledFile, locateModule, withNeeds } from "../guest/program";

/** Needs that no import shows, because mini reaches for these parts only when they are used. */
const IN_PATHS: [part: string, sign: RegExp][] = [
  ["template", /(^|\/)templates\/|^(?!static\/|media\/).*\.html$/],
  ["db", /^(fixtures\/.*\.json|models(\.ts|\/.*))$/],
];
const IN_TEXTS: [part: string, sign: RegExp][] = [
  ["template", /\brender\(|\btemplateName\b|["']mini\/forms/],
  ["model-forms", /\b(Create|Update|Delete)View\b/],
  ["mail", /\bemailUser\b/],
  ["text", /\bFILES\b/],
  ["db", /\.session\b|\{[\w\s,]*\bsession\b[\w\s,]*\} *= *(this\.)?request|\bSessionStore\b|CSRF_USE_SESSIONS/],
  ["db", /["']mini\/contrib\/auth|LoginRequiredMiddleware/],
  // For a visitor who cannot have logged in, a question about permissions needs no database.
  ["auth", /\bperms\b|\.user\b/],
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
  const signed = [
    ...IN_PATHS.filter(([, sign]) => files.some(({ path }) => sign.test(path))),
    ...IN_TEXTS.filter(([, sign]) => texts.some((text) => sign.test(text))),
  ];
  return withNeeds(catalog, [
    CORE_PART,
    ...[...imported, ...named].flatMap((path) => locateModule(catalog, path)?.part ?? []),
    ...signed.map(([part]) => part),
  ]);
}
