import { OverflowError, ValueError } from "./errors";
import { protocolsOf, py, unwrapLazy } from "./protocols";
import { repr } from "./repr";
import { strip } from "./strings";
import { isText, qualifiedTypeName, WholeFloat } from "./types";

const MAX_INT_DIGITS = 4300;
const DIGIT = /\p{Nd}/u;

/** Writes the digits of every script as 0-9. Unicode lays each script's digits out in a run that starts at zero. */
export function asciiDigits(text: string): string {
  return text.replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0) ?? 0;
    let zero = code;
    while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
    return String((code - zero) % 10);
  });
}

function numeral(value: unknown): string | null {
  if (value instanceof Uint8Array)
    return Array.from(value, (byte) => String.fromCharCode(byte))
      .join("")
      .trim();
  if (!isText(value)) return null;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: `str.strip` drops these separators, but `int` does not.
  return /[\x1c-\x1f]/.test(String(value)) ? "" : asciiDigits(strip(String(value)));
}

/** A number while that is exact, and a bigint beyond. */
export function narrowInt(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** Python's `int(value)`, exact at any size: a bigint beyond 2^53. */
export function exactInt(lazy: unknown): number | bigint {
  const value = lazy instanceof WholeFloat ? lazy.value : unwrapLazy(lazy);
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "bigint") return narrowInt(value);
  if (typeof value === "number") {
    if (Number.isNaN(value)) throw new ValueError("cannot convert float NaN to integer");
    if (!Number.isFinite(value)) throw new OverflowError("cannot convert float infinity to integer");
    return Number.isSafeInteger(value) ? value + 0 : narrowInt(BigInt(Math.trunc(value)));
  }
  const text = numeral(value);
  if (text !== null) return parseInteger(text, value);
  const own = protocolsOf(value)[py.int]?.();
  if (own !== undefined) return own;
  throw new TypeError(
    `int() argument must be a string, a bytes-like object or a real number, not '${qualifiedTypeName(value)}'`,
  );
}

function parseInteger(text: string, original: unknown): number | bigint {
  if (!/^[+-]?\d+(?:_\d+)*$/.test(text)) {
    throw new ValueError(`invalid literal for int() with base 10: ${[...repr(original)].slice(0, 200).join("")}`);
  }
  const digits = text.replace(/\D/g, "");
  if (digits.length > MAX_INT_DIGITS) {
    throw new ValueError(
      `Exceeds the limit (${MAX_INT_DIGITS} digits) for integer string conversion: value has ${digits.length} digits; use sys.set_int_max_str_digits() to increase the limit`,
    );
  }
  return narrowInt(text.startsWith("-") ? -BigInt(digits) : BigInt(digits));
}

/** Python's `int(value)`: throws `ValueError` for text that is not a whole number. Rounds beyond 2^53. */
export function int(value: unknown): number {
  return Number(exactInt(value));
}

const FLOAT = /^[+-]?(?:\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[+-]?\d+(?:_\d+)*)?$/i;

/** Python's `float(value)`: throws `ValueError` for text that is not a number. */
export function float(lazy: unknown): number {
  const value = unwrapLazy(lazy);
  if (typeof value === "number" || typeof value === "boolean" || value instanceof WholeFloat) return Number(value);
  if (typeof value === "bigint") {
    if (!Number.isFinite(Number(value))) throw new OverflowError("int too large to convert to float");
    return Number(value);
  }
  const text = numeral(value);
  if (text === null) {
    const own = protocolsOf(value)[py.float]?.();
    if (own !== undefined) return own;
    throw new TypeError(`float() argument must be a string or a real number, not '${qualifiedTypeName(value)}'`);
  }
  if (FLOAT.test(text)) return Number(text.replaceAll("_", ""));
  if (/^[+-]?inf(?:inity)?$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  if (/^[+-]?nan$/i.test(text)) return Number.NaN;
  throw new ValueError(`could not convert string to float: ${repr(value)}`);
}

/** Python's `round(value)`: halves go to the even neighbour. */
export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return Math.abs(value % 1) === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** The value of an `int`, `float` or `bool`; undefined for anything else. */
export function numericValue(value: unknown): number | bigint | undefined {
  if (typeof value === "number" || typeof value === "bigint") return value;
  return typeof value === "boolean" || value instanceof WholeFloat ? Number(value) : undefined;
}
