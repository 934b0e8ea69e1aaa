import { checkKeywords } from "./keywords";
import { isPlainObject, repr } from "./values";

/** As `checkKeywords`, and it also catches a Python habit: giving an option by position. */
export function checkOptions(
  callee: string,
  options: unknown,
  known: readonly string[],
  onlyInDjango: readonly string[] = [],
): void {
  if (!isPlainObject(options)) {
    throw new TypeError(`${callee}() takes its options in an object, as in { ${known[0]}: … }, not ${repr(options)}`);
  }
  checkKeywords(callee, options, known, onlyInDjango);
}
