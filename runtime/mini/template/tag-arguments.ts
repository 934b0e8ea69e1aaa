import { WORD } from "../python/strings";
import type { Context } from "./context";
import type { FilterExpression } from "./filter-expression";
import type { Parser } from "./parser";

export type Assignments = Map<string, FilterExpression>;

const KEYWORD = new RegExp(`^([${WORD}]+)=(.+)`, "su");

/** The two halves of `name=value`, or null for any other word. */
export function splitKeyword(word: string | undefined): [name: string, value: string] | null {
  const [, name, value] = KEYWORD.exec(word ?? "") ?? [];
  return name && value ? [name, value] : null;
}

/** Takes the leading `name=value` words out of `words`. */
export function takeAssignments(words: string[], parser: Parser): Assignments {
  const assignments: Assignments = new Map();
  for (let pair = splitKeyword(words[0]); pair; pair = splitKeyword(words[0])) {
    assignments.set(pair[0], parser.compileFilter(pair[1]));
    words.shift();
  }
  return assignments;
}

export function resolveAssignments(assignments: Assignments, context: Context): Map<string, unknown> {
  return new Map(Array.from(assignments, ([name, value]) => [name, value.resolve(context)]));
}

/** Takes a closing `as name` out of `words`, and returns the name. */
export function takeTarget(words: string[]): string | undefined {
  return words.at(-2) === "as" ? words.splice(-2)[1] : undefined;
}

/** A tag's output: `value`, or nothing when `as target` stores it instead. */
export function printOrStore(value: unknown, target: string | undefined, context: Context): unknown {
  if (target === undefined) return value;
  context.set(target, value);
  return "";
}
