import { Exception } from "@/runtime/mini/python/errors";

/** mini raises JavaScript's `TypeError` where Python raises its own. These words show that V8 raised it instead. */
const UNMEANT = /Cannot (read|set|convert|mix|use|destructure)|is not (a function|iterable \(|a constructor)|undefined/;

/** Whether mini raised it on purpose, under the name of one of Python's or Django's exceptions. */
export function isPythonError(error: unknown): boolean {
  return error instanceof Exception || (error instanceof TypeError && !UNMEANT.test(error.message));
}
