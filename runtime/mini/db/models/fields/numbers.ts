import { DecimalValidator, MaxValueValidator, MinValueValidator, type Validator } from "../../../core/validators";
import { Decimal, InvalidOperation } from "../../../decimal";
import { ValueError } from "../../../python/errors";
import { exactInt, float, isFloat, isInt, isText, repr } from "../../../python/values";
import type { Parameter, StoredValue } from "../../connection";
import { Field } from "./field";
import type { FieldOptions, OrNull } from "./field-options";

/** SQLite stores every integer in up to 64 bits, whatever the column is called. */
export const LARGEST_INTEGER = 2n ** 63n - 1n;

function converted<Value>(convert: () => Value, complain: (error: Error) => Error): Value {
  try {
    return convert();
  } catch (error) {
    const isBadValue = [TypeError, ValueError, InvalidOperation].some((kind) => error instanceof kind);
    throw isBadValue ? complain(error as Error) : error;
  }
}

function notANumber(field: Field, value: unknown): (error: Error) => Error {
  return (error) =>
    new (error instanceof TypeError ? TypeError : ValueError)(
      `Field '${field.name}' expected a number but got ${repr(value)}.`,
    );
}

/** A whole number. */
export class IntegerField<const Null extends boolean = false> extends Field {
  declare readonly _value: OrNull<number, Null>;
  readonly family = "integer";

  constructor(options: FieldOptions<Null> = {}) {
    super(options);
  }

  get columnType(): string {
    return "integer";
  }

  /** @internal */
  get smallest(): bigint | number {
    return this.columnType.endsWith("unsigned") ? 0 : -LARGEST_INTEGER - 1n;
  }

  override check(column: string): string | null {
    return this.smallest === 0 ? `${column} >= 0` : null;
  }

  override get validators(): Validator[] {
    const own = super.validators;
    const lower = own.some((validator) => validator instanceof MinValueValidator)
      ? []
      : [new MinValueValidator(this.smallest)];
    const upper = own.some((validator) => validator instanceof MaxValueValidator)
      ? []
      : [new MaxValueValidator(LARGEST_INTEGER)];
    return [...own, ...lower, ...upper];
  }

  /** The keys of `{ 1: "Poor" }` are strings in JavaScript. */
  override get choices(): Field["choices"] {
    const numbered = (value: unknown): unknown =>
      typeof value === "string" && /^-?\d+$/.test(value) ? Number(value) : value;
    return super.choices?.map(([value, label]) => [numbered(value), label]) ?? null;
  }

  override toPython(value: unknown): number | bigint {
    return converted(
      () => exactInt(value),
      () => this.error("invalid", { value }, "“%(value)s” value must be an integer."),
    );
  }

  override toParameter(value: unknown): Parameter {
    return converted(() => exactInt(value), notANumber(this, value));
  }

  override fromComputed(cell: NonNullable<StoredValue>): unknown {
    return exactInt(cell);
  }
}

/** A whole number that may be very large. */
export class BigIntegerField<const Null extends boolean = false> extends IntegerField<Null> {
  override get columnType(): string {
    return "bigint";
  }
}

/** A whole number that is meant to stay small. */
export class SmallIntegerField<const Null extends boolean = false> extends IntegerField<Null> {
  override get columnType(): string {
    return "smallint";
  }
}

/** Zero or more. The database refuses a negative number with an `IntegrityError`. */
export class PositiveIntegerField<const Null extends boolean = false> extends IntegerField<Null> {
  override get columnType(): string {
    return "integer unsigned";
  }
}

/** Zero or more, and meant to stay small. */
export class PositiveSmallIntegerField<const Null extends boolean = false> extends IntegerField<Null> {
  override get columnType(): string {
    return "smallint unsigned";
  }
}

/** Zero or more, and possibly very large. */
export class PositiveBigIntegerField<const Null extends boolean = false> extends IntegerField<Null> {
  override get columnType(): string {
    return "bigint unsigned";
  }
}

/** A primary key that the database counts up. */
export class AutoField extends IntegerField {
  constructor(options: FieldOptions<false> = {}) {
    super({ ...options, blank: true });
  }

  override get isAutomatic(): boolean {
    return true;
  }
}

/** A primary key that the database counts up. Each model gets one, called `id`, unless it declares its own key. */
export class BigAutoField extends AutoField {}

/** A floating-point number. For money, use `DecimalField`. */
export class FloatField<const Null extends boolean = false> extends Field {
  declare readonly _value: OrNull<number, Null>;
  readonly family = "float";

  constructor(options: FieldOptions<Null> = {}) {
    super(options);
  }

  get columnType(): string {
    return "real";
  }

  override toPython(value: unknown): number {
    return converted(
      () => float(value),
      () => this.error("invalid", { value }, "“%(value)s” value must be a float."),
    );
  }

  override toParameter(value: unknown): Parameter {
    return converted(() => float(value), notANumber(this, value));
  }

  override fromComputed(cell: NonNullable<StoredValue>): unknown {
    return float(cell);
  }
}

export type DecimalOptions<Null extends boolean> = FieldOptions<Null> & {
  /** How many digits there may be in all. */
  maxDigits?: number;
  /** How many of them follow the point. */
  decimalPlaces?: number;
};

/** `value` rounded to a number of significant digits, with the zeros that rounding leaves. */
function decimalOfFloat(value: number, digits: number): Decimal {
  const exact = value
    .toPrecision(100)
    .replace(/(\.\d*?)0+(?=e|$)/, "$1")
    .replace(/\.(?=e|$)/, "");
  const fits = exact.replace(/e.*|\D/g, "").replace(/^0+/, "").length <= digits;
  return new Decimal(fits ? exact : value.toPrecision(digits));
}

/** An exact number with a fixed number of decimal places, such as a price. Its value is a `Decimal`. */
export class DecimalField<const Null extends boolean = false> extends Field {
  declare readonly _value: OrNull<Decimal, Null>;
  readonly family = "decimal";
  readonly maxDigits: number | null;
  readonly decimalPlaces: number | null;

  constructor(options: DecimalOptions<Null> = {}) {
    super(options, ["maxDigits", "decimalPlaces"]);
    this.maxDigits = options.maxDigits ?? null;
    this.decimalPlaces = options.decimalPlaces ?? null;
  }

  get columnType(): string {
    return "decimal";
  }

  override get validators(): Validator[] {
    return [...super.validators, new DecimalValidator(this.maxDigits, this.decimalPlaces)];
  }

  override toPython(value: unknown): Decimal {
    const invalid = (): Error => this.error("invalid", { value }, "“%(value)s” value must be a decimal number.");
    const number = converted(() => {
      if (value instanceof Decimal) return value;
      if (isFloat(value)) return decimalOfFloat(Number(value), this.maxDigits ?? 28);
      if (isText(value) || isInt(value)) return new Decimal(String(value));
      throw invalid();
    }, invalid);
    if (!number.isFinite()) throw invalid();
    return number;
  }

  override toParameter(value: unknown): Parameter {
    return this.toPython(value);
  }

  override fromColumn(cell: NonNullable<StoredValue>): unknown {
    const number = this.fromComputed(cell).quantize(`1e-${this.decimalPlaces}`);
    // SQLite stores a number with too many digits, and only reading it back fails.
    if (String(number.coefficient).length > (this.maxDigits ?? Number.POSITIVE_INFINITY)) {
      throw new InvalidOperation("[<class 'decimal.InvalidOperation'>]");
    }
    return number;
  }

  /** SQLite computes with floats, of which 15 digits can be trusted. */
  override fromComputed(cell: NonNullable<StoredValue>): Decimal {
    return decimalOfFloat(Number(cell), 15);
  }
}
