import { numericValue } from "./numbers";
import { protocolsOf, py, unwrapLazy } from "./protocols";
import { compareText } from "./strings";
import { dictEntries, isDict, isNone, isText, isTuple, qualifiedTypeName } from "./types";

function compareNumbers(left: number | bigint, right: number | bigint): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return left >= right ? 0 : Number.NaN;
}

function sequencePair(left: unknown, right: unknown): [ArrayLike<unknown>, ArrayLike<unknown>] | null {
  if (left instanceof Uint8Array && right instanceof Uint8Array) return [left, right];
  return Array.isArray(left) && Array.isArray(right) && isTuple(left) === isTuple(right) ? [left, right] : null;
}

/** Containers take an object to equal itself before they ask it, which matters for NaN. */
export function sameOrEqual(left: unknown, right: unknown): boolean {
  return Object.is(left, right) || equals(left, right);
}

function firstDifference(left: ArrayLike<unknown>, right: ArrayLike<unknown>): number {
  let index = 0;
  while (index < left.length && index < right.length && sameOrEqual(left[index], right[index])) index++;
  return index;
}

/** Python's `left == right`. */
export function equals(lazyLeft: unknown, lazyRight: unknown): boolean {
  const left = unwrapLazy(lazyLeft);
  const right = unwrapLazy(lazyRight);
  const own = protocolsOf(left)[py.eq]?.(right) ?? protocolsOf(right)[py.eq]?.(left);
  if (own !== undefined) return own;
  if (left === right || (isNone(left) && isNone(right))) return true;
  if (isText(left) && isText(right)) return String(left) === String(right);
  const sequences = sequencePair(left, right);
  if (sequences) {
    return sequences[0].length === sequences[1].length && firstDifference(...sequences) === sequences[0].length;
  }
  if (isDict(left) && isDict(right)) {
    const entries = dictEntries(left);
    const others = new Map(dictEntries(right));
    return (
      entries.length === others.size &&
      entries.every(([key, value]) => others.has(key) && sameOrEqual(value, others.get(key)))
    );
  }
  if (left instanceof Set && right instanceof Set) {
    return left.size === right.size && [...left].every((member) => right.has(member));
  }
  return compareScalars(left, right) === 0;
}

function compareScalars(left: unknown, right: unknown): number | undefined {
  const leftNumber = numericValue(left);
  const rightNumber = numericValue(right);
  if (leftNumber !== undefined && rightNumber !== undefined) return compareNumbers(leftNumber, rightNumber);
  if (left instanceof Date && right instanceof Date) return left.getTime() - right.getTime();
  const own = protocolsOf(left)[py.compare]?.(right);
  if (own !== undefined) return own;
  const reflected = protocolsOf(right)[py.compare]?.(left);
  return reflected === undefined ? undefined : -reflected;
}

/** Python's ordering: negative, zero, positive, or NaN. Throws `TypeError` for values that have none. */
export function compare(lazyLeft: unknown, lazyRight: unknown): number {
  const left = unwrapLazy(lazyLeft);
  const right = unwrapLazy(lazyRight);
  if (isText(left) && isText(right)) return compareText(String(left), String(right));
  const sequences = sequencePair(left, right);
  if (sequences) {
    const [first, second] = sequences;
    const index = firstDifference(first, second);
    return index < first.length && index < second.length
      ? compare(first[index], second[index])
      : first.length - second.length;
  }
  const order = compareScalars(left, right);
  if (order !== undefined) return order;
  throw new TypeError(
    `'<' not supported between instances of '${qualifiedTypeName(left)}' and '${qualifiedTypeName(right)}'`,
  );
}
