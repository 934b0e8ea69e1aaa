import { toText } from "../inputs/functions";
import type { Mismatch } from "../results";
import type { Conditions, Matcher } from "../schema/matcher";

const SHOWN_LENGTH = 300;

/** A value on one line, between backticks. */
export function show(value: unknown): string {
  if (value === undefined) return "nothing";
  if (value === "") return "empty text";
  const text = toText(value).replace(/\r/g, "\\r").replace(/\n/g, "\\n").replaceAll("`", "'");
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
    if (matcher.every((item) => typeof item !== "object")) return `to be ${show(matcher)}`;
    return `to have ${matcher.length} items: ${matcher.map(describeMatcher).join("; ")}`;
  }
  const { ignoreCase, ...conditions } = matcher;
  const phrases = Object.keys(conditions).map((name) => describeCondition(name as keyof typeof conditions, conditions));
  return phrases.join(" and ") + (ignoreCase ? " (in any case)" : "");
}

/** For example "`name` is `Ada` and `age` is at least `3`". */
export function describeFields(fields: Record<string, Matcher | undefined>): string {
  const phrases = Object.entries(fields).map(([name, matcher = null]) => {
    const phrase = describeMatcher(matcher)
      .replace(/\bnot to be\b/g, "is not")
      .replace(/\bnot to\b/g, "does not")
      .replace(/\bto be\b/g, "is")
      .replace(/\bto (contain|start|end|match|have)\b/g, (_, verb: string) => VERBS[verb] ?? `${verb}s`);
    return `\`${name}\` ${phrase}`;
  });
  return phrases.join(" and ");
}

const VERBS: Record<string, string> = { match: "matches", have: "has" };

function describeCondition(name: Exclude<keyof Conditions, "ignoreCase">, conditions: Conditions): string {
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
      return `to match the pattern ${show(value)}`;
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
