import { AuthoringError } from "../authoring-error";
import { evaluate, type Scope } from "./expression";
import { percentEncode, toText } from "./functions";

export type { Scope };

const PLACEHOLDER = /\$\$\{|\$\{((?:[^}'"]|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")*)\}|\$\{/gs;
const PATTERN_KEYS = ["matches", "pattern"];
/** Below these, a key is the author's data and has no meaning of ours. */
const DATA_KEYS = ["json", "jsonHas", "is", "has", "request", "submit", "value"];

/**
 * Replaces each `${…}` in the texts and keys of `template`. A text that is one expression and nothing else becomes
 * that expression's value, of whatever type. Inside a regular expression, values stand for themselves.
 */
export function fill<Template>(template: Template, scope: Scope, isData = false): Template {
  if (typeof template === "string") return fillText(template, scope, (text) => text) as Template;
  if (Array.isArray(template)) return template.map((item) => fill(item, scope, isData)) as Template;
  if (typeof template !== "object" || template === null) return template;
  const entries = Object.entries(template).map(([key, value]) => [
    toText(fill(key, scope)),
    !isData && PATTERN_KEYS.includes(key) && typeof value === "string"
      ? fillPattern(value, scope)
      : fill(value, scope, isData || DATA_KEYS.includes(key)),
  ]);
  return Object.fromEntries(entries);
}

/** Values are percent-encoded, so that they arrive as they were drawn. */
export function fillUrl(template: string, scope: Scope): string {
  return toText(fillText(template, scope, percentEncode));
}

export function fillPattern(template: string, scope: Scope): string {
  return replaceEach(template, scope, (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
}

function fillText(template: string, scope: Scope, protect: (text: string) => string): unknown {
  const [first] = template.matchAll(PLACEHOLDER);
  if (first?.[0] === template && first[1] !== undefined) return evaluate(first[1], scope);
  return replaceEach(template, scope, protect);
}

function replaceEach(template: string, scope: Scope, protect: (text: string) => string): string {
  return template.replace(PLACEHOLDER, (whole, source: string | undefined) => {
    if (whole.startsWith("$$")) return whole.slice(1);
    if (source === undefined) throw new AuthoringError(`An expression in \`${template}\` is never closed.`);
    const text = toText(evaluate(source, scope));
    return /^\s*raw\(/.test(source) ? text : protect(text);
  });
}
