import { NotInMini } from "./errors";

/** Refuses an option that `callee` does not take. `onlyInDjango` lists those that Django has and mini lacks. */
export function checkKeywords(
  callee: string,
  options: object,
  known: readonly string[],
  onlyInDjango: readonly string[] = [],
): void {
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    if (onlyInDjango.includes(name)) throw new NotInMini(`${name} option of ${callee}()`);
    throw new TypeError(`${callee}() got an unexpected keyword argument '${name}'`);
  }
}
