import { RecursionError } from "./errors";

/** Python allows 1,000 calls, and its parsers take at least two for each level. */
const DEEPEST = 500;

/** Ends a parser's recursion where Python's has ended, which is well before JavaScript's stack is full. */
export function checkDepth(depth: number): void {
  if (depth < DEEPEST) return;
  throw Object.assign(new RecursionError("maximum recursion depth exceeded"), {
    advice: `Something here is nested more than ${DEEPEST} levels deep.`,
  });
}
