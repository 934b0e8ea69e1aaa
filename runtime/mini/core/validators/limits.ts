import { Decimal } from "../../decimal";
import { ValueError } from "../../python/errors";
import { asFloat, compare, float, isFloat, isInt, isNone, len } from "../../python/values";
import { type Message, PluralMessage, ValidationError } from "../validation-error";
import { CallableValidator } from "./validator";

type LimitOptions = { message?: Message } | string;

/** A validator that holds a value against a limit, which may be a function that returns one. */
export abstract class BaseValidator extends CallableValidator {
  constructor(
    readonly limitValue: unknown,
    options: LimitOptions,
    defaults: { message: Message; code: string },
  ) {
    super(defaults, typeof options === "string" ? { message: options } : options);
  }

  /** The part of the value that is held against the limit. */
  clean(value: unknown): unknown {
    return value;
  }

  /** Whether the value breaks the limit. */
  abstract compare(value: unknown, limit: unknown): boolean;

  protected params(value: unknown, limit: unknown): Record<string, unknown> {
    return { limit_value: limit, show_value: this.clean(value), value };
  }

  validate(value: unknown): void {
    const limit = typeof this.limitValue === "function" ? this.limitValue() : this.limitValue;
    if (this.compare(this.clean(value), limit)) this.fail(this.params(value, limit));
  }
}

/** Refuses a value above the limit. */
export class MaxValueValidator extends BaseValidator {
  constructor(limitValue: unknown, options: LimitOptions = {}) {
    super(limitValue, options, {
      message: "Ensure this value is less than or equal to %(limit_value)s.",
      code: "max_value",
    });
  }

  compare(value: unknown, limit: unknown): boolean {
    return compare(value, limit) > 0;
  }
}

/** Refuses a value below the limit. */
export class MinValueValidator extends BaseValidator {
  constructor(limitValue: unknown, options: LimitOptions = {}) {
    super(limitValue, options, {
      message: "Ensure this value is greater than or equal to %(limit_value)s.",
      code: "min_value",
    });
  }

  compare(value: unknown, limit: unknown): boolean {
    return compare(value, limit) < 0;
  }
}

/** `wording` writes "(s)" where the plural has an "s". */
export function plural(wording: string, countedBy: string): PluralMessage {
  return new PluralMessage(wording.replace(/(?<=\w)\(s\)/, ""), wording.replace(/(?<=\w)\(s\)/, "s"), countedBy);
}

const lengthMessage = (bound: string): Message =>
  plural(`Ensure this value has ${bound} %(limit_value)d character(s) (it has %(show_value)d).`, "limit_value");

/** Refuses text that is longer than the limit. */
export class MaxLengthValidator extends BaseValidator {
  constructor(limitValue: number | (() => number), options: LimitOptions = {}) {
    super(limitValue, options, { message: lengthMessage("at most"), code: "max_length" });
  }

  override clean(value: unknown): number {
    return len(value);
  }

  compare(length: unknown, limit: unknown): boolean {
    return compare(length, limit) > 0;
  }
}

/** Refuses text that is shorter than the limit. */
export class MinLengthValidator extends BaseValidator {
  constructor(limitValue: number | (() => number), options: LimitOptions = {}) {
    super(limitValue, options, { message: lengthMessage("at least"), code: "min_length" });
  }

  override clean(value: unknown): number {
    return len(value);
  }

  compare(length: unknown, limit: unknown): boolean {
    return compare(length, limit) < 0;
  }
}

/** Refuses a value that is not a whole number of steps from `offset`, or from zero. */
export class StepValueValidator extends BaseValidator {
  readonly offset: unknown;
  /** Whether its examples read `1.0` rather than `1`, as they do for a `FloatField`. */
  countsInFloats = false;

  constructor(limitValue: unknown, { offset = null, ...options }: { message?: Message; offset?: unknown } = {}) {
    const start = "Ensure this value is a multiple of step size %(limit_value)s";
    super(limitValue, options, { message: `${start}.`, code: "step_size" });
    this.offset = offset;
    if (!isNone(offset)) {
      this.message = `${start}, starting from %(offset)s, e.g. %(offset)s, %(valid_value1)s, %(valid_value2)s, and so on.`;
    }
  }

  compare(value: unknown, step: unknown): boolean {
    // The offset is taken off exactly, and only what is left is rounded to a float.
    const offset = this.offset ?? 0;
    let distance = float(value) - float(offset);
    if (isInt(value) && isInt(offset)) distance = float(BigInt(value) - BigInt(offset));
    else if (value instanceof Decimal && Number.isFinite(distance)) distance = float(value.sub(offset as Decimal));
    if (!Number.isFinite(distance)) throw new ValueError("math domain error");
    const size = Math.abs(float(step));
    const rest = Math.abs(distance) % size;
    return Math.min(rest, size - rest) > 1e-9;
  }

  protected override params(value: unknown, step: unknown): Record<string, unknown> {
    if (isNone(this.offset)) return super.params(value, step);
    const example = (steps: number): unknown => {
      if (value instanceof Decimal) {
        const offset = new Decimal(this.offset as Decimal);
        return steps ? offset.add(new Decimal(step as Decimal).mul(steps)) : offset;
      }
      const number = float(this.offset) + steps * float(step);
      return this.countsInFloats || isFloat(value) || (steps && isFloat(step)) ? asFloat(number) : number;
    };
    return { limit_value: step, offset: example(0), valid_value1: example(1), valid_value2: example(2) };
  }
}

/** Refuses a `Decimal` with too many digits in all, or on either side of its point. */
export class DecimalValidator extends CallableValidator {
  constructor(
    readonly maxDigits: number | null,
    readonly decimalPlaces: number | null,
  ) {
    super({ message: "Enter a number.", code: "invalid" }, {});
  }

  validate(given: unknown): void {
    const value = new Decimal(given as Decimal);
    if (!value.isFinite()) this.fail({ value });
    const places = Math.max(0, -value.exponent);
    const zeros = value.coefficient ? Math.max(0, value.exponent) : 0;
    const digits = Math.max(String(value.coefficient).length + zeros, places);
    const { maxDigits, decimalPlaces } = this;
    const mostWhole = maxDigits === null || decimalPlaces === null ? null : maxDigits - decimalPlaces;
    const limits = [
      ["max_digits", digits, maxDigits, "digit(s) in total"],
      ["max_decimal_places", places, decimalPlaces, "decimal place(s)"],
      ["max_whole_digits", digits - places, mostWhole, "digit(s) before the decimal point"],
    ] as const;
    for (const [code, count, max, what] of limits) {
      if (max === null || count <= max) continue;
      const message = plural(`Ensure that there are no more than %(max)s ${what}.`, "max");
      throw new ValidationError(message, { code, params: { max, value } });
    }
  }
}
