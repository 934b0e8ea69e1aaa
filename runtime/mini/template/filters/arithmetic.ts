import { Decimal } from "../../decimal";
import { ArithmeticError, catching, ValueError, ZeroDivisionError } from "../../python/errors";
import { narrowInt, numericValue } from "../../python/numbers";
import { protocolsOf } from "../../python/protocols";
import { isFloat, isTuple } from "../../python/types";
import { asFloat, exactInt, isText, py, tuple, unwrapLazy } from "../../python/values";
import { markSafe, SafeString } from "../../utils/safestring";
import type { Filter } from "../registry";
import { filter, WITH_ARGUMENT } from "./define";

const whole = (value: unknown): bigint => BigInt(exactInt(value));

/** Python's `left + right` for what are not both integers; undefined where that fails. */
function plus(left: unknown, right: unknown): unknown {
  if (isText(left) && isText(right)) {
    const joined = `${left}${right}`;
    return left instanceof SafeString && right instanceof SafeString ? markSafe(joined) : joined;
  }
  if (Array.isArray(left) && Array.isArray(right)) {
    if (isTuple(left) !== isTuple(right)) return undefined;
    return isTuple(left) ? tuple([...left, ...right]) : [...left, ...right];
  }
  // Numbers get here only when one of them is NaN.
  const [first, second] = [numericValue(left), numericValue(right)];
  if (first !== undefined && second !== undefined) return asFloat(Number(first) + Number(second));
  if (left instanceof Decimal || right instanceof Decimal) {
    const addable = [left, right].every(
      (part) => part instanceof Decimal || (numericValue(part) !== undefined && !isFloat(part)),
    );
    return addable ? new Decimal("NaN") : undefined;
  }
  return protocolsOf(left)[py.add]?.(right) ?? protocolsOf(right)[py.add]?.(left);
}

function add(value: unknown, argument: unknown): unknown {
  const sum = catching([ValueError, TypeError], () => narrowInt(whole(value) + whole(argument)), null);
  return sum ?? catching([ArithmeticError], () => plus(unwrapLazy(value), unwrapLazy(argument)), "") ?? "";
}

function divisibleby(value: unknown, argument: unknown): boolean {
  const [dividend, divisor] = [whole(value), whole(argument)];
  if (divisor === 0n) throw new ZeroDivisionError("division by zero");
  return dividend % divisor === 0n;
}

function getDigit(value: unknown, argument: unknown): unknown {
  const both = catching([ValueError], () => [exactInt(argument), exactInt(value)] as const, null);
  if (!both) return value;
  const [place, number] = both;
  return place < 1 ? number : exactInt(String(number).at(-Number(place)) ?? 0);
}

export const ARITHMETIC_FILTERS: Record<string, Filter> = {
  add: filter(add, WITH_ARGUMENT),
  divisibleby: filter(divisibleby, WITH_ARGUMENT),
  get_digit: filter(getDigit, WITH_ARGUMENT),
};
