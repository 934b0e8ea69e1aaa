import { wraps } from "../functools";
import { forLearner } from "./helper-tags";
import { asText } from "./print-value";

export { slugify } from "../utils/text";
export { date, time } from "./filters/dates";
export { pluralize, yesno } from "./filters/logic";
export { filesizeformat, floatformat } from "./filters/number-formats";

/** Wraps a filter so that its first argument is always text, whatever the template gives it. */
export function stringfilter<Rest extends unknown[], Result>(
  filter: (value: string, ...rest: Rest) => Result,
): (value: unknown, ...rest: Rest) => Result {
  return wraps(filter)((value: unknown, ...rest: Rest) => filter(forLearner(asText(value)) as string, ...rest));
}
