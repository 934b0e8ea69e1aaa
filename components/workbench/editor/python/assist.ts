import { type Catalogue, type Entry, entriesOfModule } from "./catalogue";
import { Inference } from "./inference";
import { BLANK, maskLiterals, openBracketBefore, withoutArguments, wordBefore } from "./source-text";

export type Suggestion = { name: string; kind: Entry["kind"] | "parameter"; detail: string; doc?: string };
export type Explanation = { label: string; doc?: string };
export type Signature = Explanation & { parameters: string[]; activeParameter: number };

function labelOf(name: string, { parameters }: Entry): string {
  return parameters ? `${name}(${parameters.join(", ")})` : name;
}

function suggest(entries: Iterable<[string, Entry]>): Suggestion[] {
  return [...entries].map(([name, entry]) => ({
    name,
    kind: entry.kind,
    detail: labelOf(name, entry),
    doc: entry.doc,
  }));
}

function parameterName(parameter: string): string {
  return parameter.replace(/[=:].*/s, "");
}

/** What could stand where the word that ends at `offset` does. The editor narrows them to those that fit it. */
export function complete(catalogue: Catalogue, text: string, offset: number): Suggestion[] {
  const code = maskLiterals(text);
  if (code.charAt(offset - 1) === BLANK) return [];
  const start = offset - wordBefore(code, offset).length;
  const before = code.slice(0, start);

  const [, packagePath] = /(?:^|\n)[ \t]*(?:from|import) ((?:\w+\.)*)$/.exec(before) ?? [];
  if (packagePath === "") return [{ name: "django", kind: "module", detail: "django" }];
  if (packagePath) {
    return suggest(entriesOfModule(catalogue, packagePath.slice(0, -1))).filter(({ kind }) => kind === "module");
  }
  const [, modulePath] = /(?:^|\n)[ \t]*from ([\w.]+) import (?:\([^)]*|[\w, ]*)$/.exec(before) ?? [];
  if (modulePath) return suggest(entriesOfModule(catalogue, modulePath));

  const inference = new Inference(catalogue, code);
  if (before.endsWith("."))
    return suggest(inference.membersOf(inference.resolve(before.slice(0, -1).trimEnd().length)));
  const parameters = /[(,]\s*$/.test(before) ? (signature(catalogue, text, offset)?.parameters ?? []) : [];
  const keywords = parameters
    .filter((parameter) => !parameter.startsWith("*"))
    .map((detail): Suggestion => ({ name: `${parameterName(detail)}=`, kind: "parameter", detail }));
  const localNames = new Set(code.slice(0, start).match(/\b[A-Za-z_]\w+/g));
  const locals = [...localNames].filter((name) => !inference.imports.has(name));
  return [...keywords, ...suggest(inference.imports), ...suggest(locals.map((name) => [name, { kind: "value" }]))];
}

/** Explains the name at `offset`. */
export function hover(catalogue: Catalogue, text: string, offset: number): Explanation | null {
  const code = maskLiterals(text);
  const end = offset + (/^\w*/.exec(code.slice(offset))?.[0].length ?? 0);
  const name = wordBefore(code, end);
  const known = name ? new Inference(catalogue, code).resolve(end) : undefined;
  if (!known || known.bases) return null;
  const className = known.kind === "value" && known.type?.split(".").at(-1);
  return { label: className ? `${name}: ${className}` : labelOf(name, known), doc: known.doc };
}

/** The call whose arguments are being written at `offset`. */
export function signature(catalogue: Catalogue, text: string, offset: number): Signature | null {
  const code = maskLiterals(text);
  let bracket = openBracketBefore(code, offset);
  while (bracket >= 0 && !(code[bracket] === "(" && wordBefore(code, bracket)))
    bracket = openBracketBefore(code, bracket);
  const known = bracket < 0 ? undefined : new Inference(catalogue, code).resolve(bracket);
  if (!known?.parameters) return null;
  const { parameters, doc } = known;
  const written = withoutArguments(code.slice(bracket + 1, offset)).split(",");
  const keyword = /^\s*(\w+)\s*=(?!=)/.exec(written.at(-1) ?? "")?.[1];
  const named = parameters.findIndex((parameter) => parameterName(parameter) === keyword);
  const activeParameter = keyword ? (named < 0 ? parameters.length - 1 : named) : written.length - 1;
  return { label: labelOf(wordBefore(code, bracket), known), doc, parameters, activeParameter };
}
