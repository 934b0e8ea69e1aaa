import { lenOrUndefined } from "../../python/containers";
import { AttributeError, ValueError } from "../../python/errors";
import { qualifiedTypeName } from "../../python/types";
import { contains, float, isNone, isText, truthy } from "../../python/values";
import type { Filter } from "../registry";
import { filter, WITH_ARGUMENT, WITH_OPTIONAL_ARGUMENT } from "./define";

/** Picks from `"yes,no,maybe"` by whether `value` is true, false or null. */
export function yesno(value: unknown, choices: unknown = null): unknown {
  const given = choices ?? "yes,no,maybe";
  if (!isText(given)) throw new AttributeError(`'${qualifiedTypeName(given)}' object has no attribute 'split'`);
  const words = given.split(",");
  if (words.length < 2) return value;
  if (isNone(value)) return words[words.length === 3 ? 2 : 1];
  return words[truthy(value) ? 0 : 1];
}

/** The number that `value` is, or else its length; undefined when it has neither. */
function amountOf(value: unknown): number | undefined {
  try {
    return float(value);
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    if (error instanceof TypeError) return lenOrUndefined(value);
    throw error;
  }
}

/** The ending for a count: `"s"` unless it is 1. `"y,ies"` gives both forms. */
export function pluralize(value: unknown, suffixes: unknown = "s"): string {
  if (!isText(suffixes)) {
    const type = qualifiedTypeName(suffixes);
    if (contains(suffixes, ",")) throw new AttributeError(`'${type}' object has no attribute 'split'`);
    throw new TypeError(`can only concatenate str (not "${type}") to str`);
  }
  const forms = suffixes.split(",");
  if (forms.length > 2) return "";
  const [singular = "", plural = ""] = forms.length === 2 ? forms : ["", ...forms];
  const amount = amountOf(value);
  if (amount === undefined) return "";
  return amount === 1 ? singular : plural;
}

export const LOGIC_FILTERS: Record<string, Filter> = {
  default: filter((value, fallback) => (truthy(value) ? value : fallback), WITH_ARGUMENT),
  default_if_none: filter((value, fallback) => value ?? fallback, WITH_ARGUMENT),
  pluralize: filter(pluralize, WITH_OPTIONAL_ARGUMENT),
  yesno: filter(yesno, WITH_OPTIONAL_ARGUMENT),
};
