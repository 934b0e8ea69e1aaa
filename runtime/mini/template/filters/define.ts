import { MemoryError } from "../../python/errors";
import { markSafe, SafeString } from "../../utils/safestring";
import { asText } from "../print-value";
import type { Filter } from "../registry";

type Traits = {
  /** Whether it takes an argument after the colon. By default it does not. */
  argument?: "required" | "optional";
  isSafe?: boolean;
};

/** `argument` is undefined when the template gives none. */
type Apply<Value> = (value: Value, argument: unknown, autoescape: boolean) => unknown;

export function filter(apply: Apply<unknown>, { argument, isSafe = false }: Traits = {}): Filter {
  return {
    apply(value, args, autoescape) {
      try {
        return apply(value, args[0], autoescape);
      } catch (error) {
        // A width or a precision can ask for more text than JavaScript holds, or than Python's memory does.
        const isTooLong = error instanceof RangeError && /string length|string size|maximum size/.test(error.message);
        throw isTooLong ? new MemoryError("The filter's result would not fit in memory.") : error;
      }
    },
    fewest: argument === "required" ? 2 : 1,
    most: argument ? 2 : 1,
    isSafe,
  };
}

/** A filter whose value is turned into text first, and stays a safe string if it was one. */
export function safetyAwareFilter(apply: Apply<string | SafeString>, traits: Traits = {}): Filter {
  return filter((value, argument, autoescape) => {
    const text = asText(value);
    const result = apply(text, argument, autoescape);
    return traits.isSafe && text instanceof SafeString ? markSafe(result) : result;
  }, traits);
}

/** A filter whose value is turned into a plain string first. */
export function textFilter(apply: Apply<string>, traits: Traits = {}): Filter {
  return safetyAwareFilter((text, argument, autoescape) => apply(String(text), argument, autoescape), traits);
}

export const SAFE: Traits = { isSafe: true };
export const SAFE_WITH_ARGUMENT: Traits = { isSafe: true, argument: "required" };
export const WITH_ARGUMENT: Traits = { argument: "required" };
export const WITH_OPTIONAL_ARGUMENT: Traits = { argument: "optional" };
