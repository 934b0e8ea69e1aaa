import { AuthoringError } from "../authoring-error";
import { toList, toText } from "../inputs/functions";
import type { Mismatch } from "../results";
import type { Conditions, Matcher } from "../schema/matcher";
import { describeMatcher, show } from "./wording";

export type Comparison = {
  /** For JSON, where `3` is not `"3"`. Elsewhere all is text on the wire, and they are equal. */
  typed?: boolean;
  /** Ignores white space around a text, except in `contains`, `lacks` and `inOrder`. */
  trim?: boolean;
  /** Removes differences of spelling that do not count, from both sides. */
  fold?(text: string): string;
};

/** Nothing when the matcher holds, otherwise the one mismatch. `undefined` is a value that is absent. */
export function compare(
  subject: string,
  actual: unknown,
  matcher: Matcher | undefined,
  how: Comparison = {},
): Mismatch[] {
  if (matcher === undefined || holds(actual, matcher, how)) return [];
  const [expected, shown] = [describeMatcher(matcher), show(actual)];
  const looksRight =
    how.typed && typeof actual === "string" && (holds(actual, matcher) || expected === `to be ${shown}`);
  return [{ subject, expected, actual: looksRight ? `the text ${shown}` : shown }];
}

export function holds(actual: unknown, matcher: Matcher, how: Comparison = {}): boolean {
  if (matcher === null) return actual === undefined || actual === null;
  if (Array.isArray(matcher)) {
    if (!Array.isArray(actual) || actual.length !== matcher.length) return false;
    return matcher.every((item, index) => holds(actual[index], item, how));
  }
  if (typeof matcher !== "object") return equals(actual, matcher, how);
  const { ignoreCase, inWords: _inWords, ...conditions } = matcher;
  const within = ignoreCase ? { ...how, fold: (text: string) => (how.fold?.(text) ?? text).toLowerCase() } : how;
  return Object.keys(conditions).every((name) => conditionHolds(name, matcher, actual, within));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function ownValue(owner: unknown, key: string): unknown {
  return typeof owner === "object" && owner !== null && Object.hasOwn(owner, key) ? Reflect.get(owner, key) : undefined;
}

export function compilePattern(pattern: string, flags = ""): RegExp {
  try {
    return new RegExp(pattern, `s${flags}`);
  } catch (error) {
    throw new AuthoringError((error as Error).message);
  }
}

function spelling(value: unknown, how: Comparison, trim = how.trim): string {
  const text = trim ? toText(value).trim() : toText(value);
  return how.fold?.(text) ?? text;
}

function equals(actual: unknown, expected: unknown, how: Comparison): boolean {
  if (Array.isArray(expected)) {
    if (!Array.isArray(actual) || actual.length !== expected.length) return false;
    return expected.every((item, index) => equals(actual[index], item, how));
  }
  if (isRecord(expected)) {
    if (!isRecord(actual) || Object.keys(actual).length !== Object.keys(expected).length) return false;
    return Object.entries(expected).every(([key, value]) => equals(ownValue(actual, key), value, how));
  }
  if (expected === null || actual === undefined || typeof actual === "object") return actual === expected;
  if (how.typed && typeof actual !== typeof expected) return false;
  // SQLite keeps booleans as 0 and 1.
  if (typeof expected === "boolean" && typeof actual === "number") return actual === Number(expected);
  return spelling(actual, how) === spelling(expected, how);
}

/** Like `equals`, but objects may have further keys, and lists further items in any order. */
function includes(actual: unknown, part: unknown, how: Comparison): boolean {
  if (Array.isArray(part)) {
    return Array.isArray(actual) && part.every((wanted) => actual.some((item) => includes(item, wanted, how)));
  }
  if (!isRecord(part)) return equals(actual, part, how);
  return isRecord(actual) && Object.entries(part).every(([key, value]) => includes(ownValue(actual, key), value, how));
}

/** Where `part` ends in a text or list, looking from `start` on; -1 when it is not there. */
function endOf(actual: unknown, part: unknown, how: Comparison, start = 0): number {
  if (actual === undefined || actual === null) return -1;
  if (typeof actual === "object") {
    const items = Array.isArray(actual) ? actual : Object.keys(actual);
    const index = items.findIndex((item, at) => at >= start && equals(item, part, how));
    return index < 0 ? -1 : index + 1;
  }
  const wanted = spelling(part, how, false);
  const index = spelling(actual, how, false).indexOf(wanted, start);
  return index < 0 ? -1 : index + wanted.length;
}

function conditionHolds(name: string, conditions: Conditions, actual: unknown, how: Comparison): boolean {
  const value = ownValue(conditions, name);
  const present = actual !== undefined && actual !== null;
  const number = present && actual !== "" && typeof actual !== "object" ? Number(actual) : Number.NaN;
  switch (name) {
    case "is":
      return equals(actual, value, how);
    case "has":
      return includes(actual, value, how);
    case "contains":
      return present && [value].flat(2).every((part) => endOf(actual, part, how) >= 0);
    case "lacks":
      return [value].flat(2).every((part) => endOf(actual, part, how) < 0);
    case "inOrder":
      return [value].flat(2).reduce((at: number, part) => (at < 0 ? at : endOf(actual, part, how, at)), 0) >= 0;
    case "sameItems":
      return Array.isArray(actual) && haveSameItems(actual, toList(value), how);
    case "startsWith":
      return present && spelling(actual, how).startsWith(spelling(value, how, false));
    case "endsWith":
      return present && spelling(actual, how).endsWith(spelling(value, how, false));
    case "matches":
      return (
        present &&
        compilePattern(toText(value), conditions.ignoreCase ? "i" : "").test(spelling(actual, { trim: how.trim }))
      );
    case "oneOf":
      return (conditions.oneOf ?? []).some((option) => holds(actual, option, how));
    case "not":
      return !holds(actual, conditions.not ?? null, how);
    case "present":
      return present === value;
    case "min":
      return number >= Number(value);
    case "max":
      return number <= Number(value);
    case "length":
      return present && holds(lengthOf(actual), conditions.length ?? null);
    default:
      throw new AuthoringError(`\`${name}\` is not a condition. To compare with an object, put it under \`is\`.`);
  }
}

function lengthOf(value: unknown): number {
  return (isRecord(value) ? Object.keys(value) : Array.isArray(value) ? value : [...toText(value)]).length;
}

function haveSameItems(actual: unknown[], expected: unknown[], how: Comparison): boolean {
  const left = [...actual];
  for (const wanted of expected) {
    const index = left.findIndex((item) => equals(item, wanted, how));
    if (index < 0) return false;
    left.splice(index, 1);
  }
  return left.length === 0;
}
