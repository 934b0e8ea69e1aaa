import { isPlainObject } from "../../python/values";

/** Positional arguments under `names`, joined with the last object. */
export function byName<Options>(names: string[], args: unknown[]): Options {
  const named = isPlainObject(args.at(-1)) ? (args.at(-1) as object) : null;
  const positional = named ? args.slice(0, -1) : args;
  return { ...Object.fromEntries(positional.map((value, index) => [names[index], value])), ...named } as Options;
}
