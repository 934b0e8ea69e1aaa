import { dropDigits, exactDigits, plainNotation, powerOfTen, type Rounding } from "./python/decimal-digits";
import { ArithmeticError, OverflowError, ValueError, ZeroDivisionError } from "./python/errors";
import { asciiDigits, narrowInt, numericValue } from "./python/numbers";
import { py } from "./python/protocols";
import { strip } from "./python/strings";
import { isText, typeName } from "./python/types";

/** Text is not a number, or an operation has no result. */
export class InvalidOperation extends ArithmeticError {}
/** A `Decimal` was divided by zero. */
export class DivisionByZero extends ZeroDivisionError {}

/** Halves go to the even neighbour. This is the default. */
export const ROUND_HALF_EVEN = "ROUND_HALF_EVEN";
/** Halves go away from zero, as taught at school. */
export const ROUND_HALF_UP = "ROUND_HALF_UP";
/** Halves go towards zero. */
export const ROUND_HALF_DOWN = "ROUND_HALF_DOWN";
/** Always away from zero. */
export const ROUND_UP = "ROUND_UP";
/** Always towards zero. */
export const ROUND_DOWN = "ROUND_DOWN";
/** Always towards positive infinity. */
export const ROUND_CEILING = "ROUND_CEILING";
/** Always towards negative infinity. */
export const ROUND_FLOOR = "ROUND_FLOOR";

const PRECISION = 28;
type Operand = Decimal | number | bigint | string;

function invalid(reason: string): InvalidOperation {
  return new InvalidOperation(`[<class 'decimal.${reason}'>]`);
}

function spell(value: unknown): string {
  if (value instanceof Decimal || isText(value)) return String(value);
  const number = numericValue(value);
  if (number === undefined) throw new TypeError(`conversion from ${typeName(value)} to Decimal is not supported`);
  if (typeof number === "bigint" || !Number.isFinite(number)) return String(number);
  const { digits, exponent } = exactDigits(number);
  return `${number < 0 ? "-" : ""}${digits}e${exponent}`;
}

function rounded(negative: boolean, digits: bigint, exponent: number): Decimal {
  const extra = Math.max(0, String(digits).length - PRECISION);
  if (extra) return rounded(negative, dropDigits(digits, extra, ROUND_HALF_EVEN), exponent + extra);
  return new Decimal(`${negative ? "-" : ""}${digits}e${exponent}`);
}

/** An exact decimal number for money, as in `new Decimal("4.50")`. Use its methods in place of `+ - * /`. */
export class Decimal {
  /** Whether it has a minus sign. */
  readonly negative: boolean;
  /** Its digits without the point: 450n for 4.50. */
  readonly coefficient: bigint = 0n;
  /** The power of ten that scales the digits: -2 for 4.50. */
  readonly exponent: number = 0;
  readonly #special: "NaN" | "Infinity" | null = null;

  constructor(value: Operand = 0) {
    const text = asciiDigits(strip(spell(value))).replaceAll("_", "");
    this.negative = text.startsWith("-");
    const parts = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
    if (parts) {
      const [, whole = "", fraction = "", exponent = "0"] = parts;
      this.coefficient = BigInt(whole + fraction);
      this.exponent = Number(exponent) - fraction.length + 0;
      if (Math.abs(this.exponent) >= 1e18) throw invalid("InvalidOperation");
    } else if (/^[+-]?inf(?:inity)?$/i.test(text)) this.#special = "Infinity";
    else if (/^[+-]?s?nan\d*$/i.test(text)) this.#special = "NaN";
    else throw invalid("ConversionSyntax");
  }

  /** False for NaN and the infinities. */
  isFinite(): boolean {
    return this.#special === null;
  }

  /** Python's `a + b`. */
  add(operand: Operand): Decimal {
    const other = new Decimal(operand);
    if (this.#special || other.#special) return new Decimal(this.toNumber() + other.toNumber());
    const exponent = Math.min(this.exponent, other.exponent);
    const sum = this.#scaledTo(exponent) + other.#scaledTo(exponent);
    return rounded(sum < 0n || (this.negative && other.negative), sum < 0n ? -sum : sum, exponent);
  }

  /** Python's `a - b`. */
  sub(operand: Operand): Decimal {
    const text = String(new Decimal(operand));
    return this.add(text.startsWith("-") ? text.slice(1) : `-${text}`);
  }

  /** Python's `a * b`. */
  mul(operand: Operand): Decimal {
    const other = new Decimal(operand);
    if (this.#special || other.#special) return new Decimal(this.toNumber() * other.toNumber());
    const digits = this.coefficient * other.coefficient;
    return rounded(this.negative !== other.negative, digits, this.exponent + other.exponent);
  }

  /** Python's `a / b`, to 28 digits. */
  div(operand: Operand): Decimal {
    const other = new Decimal(operand);
    if (this.#special || other.#special) return new Decimal(this.toNumber() / other.toNumber());
    if (other.coefficient === 0n) {
      throw this.coefficient ? new DivisionByZero("[<class 'decimal.DivisionByZero'>]") : invalid("DivisionUndefined");
    }
    let shift = PRECISION + String(other.coefficient).length + 1;
    const dividend = this.coefficient * powerOfTen(shift);
    let digits = dividend / other.coefficient;
    if (dividend % other.coefficient) {
      // A last digit of 1 stands for the remainder, so that an inexact half is not rounded as a tie.
      digits = digits * 10n + 1n;
      shift++;
    }
    for (; shift > 0 && digits % 10n === 0n; shift--) digits /= 10n;
    return rounded(this.negative !== other.negative, digits, this.exponent - other.exponent - shift);
  }

  /** Rounds to as many places as `pattern` has, as in `price.quantize("0.01")`. */
  quantize(pattern: Operand, { rounding = ROUND_HALF_EVEN }: { rounding?: Rounding } = {}): Decimal {
    const { exponent } = new Decimal(pattern);
    if (this.#special === "NaN") return this;
    if (this.#special || (this.coefficient && this.exponent - exponent > PRECISION)) throw invalid("InvalidOperation");
    const digits = dropDigits(this.coefficient, exponent - this.exponent, rounding, this.negative);
    if (String(digits).length > PRECISION) throw invalid("InvalidOperation");
    return rounded(this.negative, digits, exponent);
  }

  /** -1, 0 or 1 as this is less than, equal to or greater than `operand`. */
  compare(operand: Operand): number {
    const other = new Decimal(operand);
    const [left, right] = [this.toNumber(), other.toNumber()];
    if (left !== right) return Math.sign(left - right);
    if (this.#special || other.#special) return Math.sign(left) * (Number(!!this.#special) - Number(!!other.#special));
    const signOf = (value: Decimal): number => (value.coefficient ? (value.negative ? -1 : 1) : 0);
    if (signOf(this) !== signOf(other) || !signOf(this)) return Math.sign(signOf(this) - signOf(other));
    const sizeOf = (value: Decimal): number => String(value.coefficient).length + value.exponent;
    if (sizeOf(this) !== sizeOf(other)) return Math.sign(sizeOf(this) - sizeOf(other)) * signOf(this);
    const exponent = Math.min(this.exponent, other.exponent);
    return Math.sign(Number(this.#scaledTo(exponent) - other.#scaledTo(exponent)));
  }

  /** The nearest ordinary number. */
  toNumber(): number {
    return Number(this.toString());
  }

  /** Its digits with no exponent: Python's `format(value, "f")`. */
  toPlainString(): string {
    return (this.negative ? "-" : "") + (this.#special ?? plainNotation(this.coefficient, this.exponent));
  }

  /** Such as `4.50`. Trailing zeros are kept. */
  toString(): string {
    const digits = String(this.coefficient);
    const power = this.exponent + digits.length - 1;
    if (this.exponent <= 0 && power >= -6) return this.toPlainString();
    const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
    return `${this.negative ? "-" : ""}${mantissa}E${power < 0 ? "" : "+"}${power}`;
  }

  /** Lets `<` and `>` compare it with numbers. */
  valueOf(): number {
    return this.toNumber();
  }

  #scaledTo(exponent: number): bigint {
    return (this.negative ? -this.coefficient : this.coefficient) * powerOfTen(this.exponent - exponent);
  }

  /** What `JsonResponse` writes for it. */
  toJSON(): string {
    return this.toString();
  }

  [py.repr](): string {
    return `Decimal('${this.toString()}')`;
  }

  [py.peek](): string {
    return this[py.repr]();
  }

  [py.bool](): boolean {
    return this.#special !== null || this.coefficient !== 0n;
  }

  [py.compare](other: unknown): number | undefined {
    const operand = other instanceof Decimal ? other : numericValue(other);
    return operand === undefined ? undefined : this.compare(operand);
  }

  [py.int](): number | bigint {
    if (this.#special === "NaN") throw new ValueError("cannot convert NaN to integer");
    if (this.#special) throw new OverflowError("cannot convert Infinity to integer");
    const whole = dropDigits(this.coefficient, -this.exponent, ROUND_DOWN);
    return narrowInt(this.negative ? -whole : whole);
  }

  [py.float](): number {
    return this.toNumber();
  }
}
