import { toText } from "../inputs/functions";
import type { Mismatch } from "../results";
import type { Conditions, Matcher } from "../schema/matcher";

const SHOWN_LENGTH = 300;

/** Stands for the end of a line, which `\n` would not tell from a backslash and a letter. */
export const LINE_END = "↵";

const MARKS: Record<string, string> = { "\n": LINE_END, "\r": "␍", "\\n": LINE_END, "\\r": "␍" };

/** A value on one line, between backticks. */
export function show(value: unknown): string {
  if (value === undefined) return "nothing";
  if (value === "") return "empty text";
  // Lists and objects are shown as JSON, where line ends are escaped.
  const lineEnds = typeof value === "string" ? /[\r\n]/g : /\\./g;
  const text = toText(value)
    .replace(lineEnds, (found) => MARKS[found] ?? found)
    .replaceAll("`", "'");
  return `\`${text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH).toWellFormed()}…` : text}\``;
}

export function sentenceOf({ subject, expected, actual }: Mismatch): string {
  return `Expected ${subject} ${expected}, but got ${actual}.`;
}

/** Completes "Expected the status …". */
export function describeMatcher(matcher: Matcher): string {
  if (matcher === null) return "to be absent";
  if (typeof matcher !== "object") return `to be ${show(matcher)}`;
  if (Array.isArray(matcher)) {
    if (isPlain(matcher)) return `to be ${show(matcher)}`;
    const items = matcher.map((item) => `one that ${asStatement(describeMatcher(item))}`);
    return `to be a list of ${matcher.length}: ${items.join(", then ")}`;
  }
  const { ignoreCase, inWords: _inWords, ...conditions } = matcher;
  const phrases = Object.keys(conditions).map((name) => describeCondition(name as keyof typeof conditions, matcher));
  return phrases.join(" and ") + (ignoreCase ? " (in any case)" : "");
}

function isPlain(matcher: Matcher): boolean {
  return Array.isArray(matcher) ? matcher.every(isPlain) : typeof matcher !== "object";
}

/** For example "`name` is `Ada` and `age` is at least `3`". */
export function describeFields(fields: Record<string, Matcher | undefined>): string {
  return Object.entries(fields)
    .map(([name, matcher = null]) => `\`${name}\` ${asStatement(describeMatcher(matcher))}`)
    .join(" and ");
}

/** Turns "to be `3`" into "is `3`", and leaves what stands between backticks alone. */
function asStatement(phrase: string): string {
  return phrase.replace(/(`[^`]*`)|\b(not )?to (be|contain|start|end|match|have)\b/g, (_, code, not, verb) => {
    if (code) return code;
    if (not) return verb === "be" ? "is not" : `does not ${verb}`;
    return VERBS[verb] ?? `${verb}s`;
  });
}

const VERBS: Record<string, string> = { be: "is", match: "matches", have: "has" };

function describeCondition(name: Exclude<keyof Conditions, "ignoreCase" | "inWords">, conditions: Conditions): string {
  const value = conditions[name];
  const each = (joiner: string): string => [value].flat().map(show).join(joiner);
  switch (name) {
    case "is":
      return `to be ${show(value)}`;
    case "has":
      return `to have ${show(value)}`;
    case "contains":
      return `to contain ${each(" and ")}`;
    case "lacks":
      return `not to contain ${each(" or ")}`;
    case "inOrder":
      return `to contain ${each(", then ")}`;
    case "sameItems":
      return `to be ${show(value)} in any order`;
    case "startsWith":
      return `to start with ${show(value)}`;
    case "endsWith":
      return `to end with ${show(value)}`;
    case "matches":
      return conditions.inWords ?? `to match the pattern ${show(value)}`;
    case "oneOf":
      return (conditions.oneOf ?? []).map(describeMatcher).join(" or ");
    case "not":
      return `not ${describeMatcher(conditions.not ?? null)}`.replace(/^not not /, "");
    case "present":
      return value ? "to be present" : "to be absent";
    case "min":
      return `to be at least ${show(value)}`;
    case "max":
      return `to be at most ${show(value)}`;
    case "length":
      return describeMatcher(conditions.length ?? null).replace(/^to be/, "to have a length of");
  }
}
