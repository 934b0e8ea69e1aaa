import type { Message } from "../../core/validation-error";
import {
  DecimalValidator,
  isEmptyValue,
  MaxValueValidator,
  MinValueValidator,
  StepValueValidator,
} from "../../core/validators";
import { Decimal, InvalidOperation } from "../../decimal";
import { catching, ValueError } from "../../python/errors";
import { rstrip } from "../../python/strings";
import { exactInt, float, str } from "../../python/values";
import type { Attrs } from "../markup";
import { NumberInput } from "../widgets/inputs";
import type { Widget } from "../widgets/widget";
import { Field, type FieldOptions, type UnlessEmpty, type WidgetClass } from "./field";

type Limit = number | bigint | Decimal | null;

export type NumberFieldOptions<Required extends boolean = boolean> = FieldOptions<Required> & {
  /** The greatest value that it may have. */
  maxValue?: Limit;
  /** The least value that it may have. */
  minValue?: Limit;
  /** The value must be a whole number of these steps from `minValue`, or from zero. */
  stepSize?: Limit;
};

abstract class NumberField<Cleaned> extends Field<Cleaned> {
  static override widget: Widget | WidgetClass = NumberInput;
  static override defaultErrorMessages: Record<string, Message> = { invalid: "Enter a number." };
  maxValue: Limit;
  minValue: Limit;
  stepSize: Limit;

  constructor({ maxValue = null, minValue = null, stepSize = null, ...options }: NumberFieldOptions = {}) {
    super(options);
    this.maxValue = maxValue;
    this.minValue = minValue;
    this.stepSize = stepSize;
    if (maxValue !== null) this.validators.push(new MaxValueValidator(maxValue));
    if (minValue !== null) this.validators.push(new MinValueValidator(minValue));
    if (stepSize !== null) this.validators.push(new StepValueValidator(stepSize, { offset: minValue }));
  }

  override toPython(value: unknown): unknown {
    if (isEmptyValue(value)) return null;
    const number = catching([ValueError, TypeError, InvalidOperation], () => this.read(value), null);
    if (number === null) throw this.error("invalid");
    return number;
  }

  override widgetAttrs(widget: Widget): Attrs {
    if (!(widget instanceof NumberInput)) return {};
    const step = this.stepSize ?? ("step" in widget.attrs ? null : this.usualStep());
    const limits = Object.entries({ min: this.minValue, max: this.maxValue, step });
    return Object.fromEntries(limits.filter(([, limit]) => limit !== null));
  }

  protected abstract read(value: unknown): unknown;

  protected usualStep(): string | null {
    return null;
  }
}

/** A whole number. It is cleaned to a number, or to null when an optional field is left empty. */
export class IntegerField<const Required extends boolean = true> extends NumberField<UnlessEmpty<number, Required>> {
  static override defaultErrorMessages: Record<string, Message> = { invalid: "Enter a whole number." };

  constructor(options: NumberFieldOptions<Required> = {}) {
    super(options);
  }

  protected read(value: unknown): number | bigint {
    const text = str(value);
    const withoutZeros = rstrip(rstrip(text), "0");
    return exactInt(withoutZeros.endsWith(".") ? withoutZeros.slice(0, -1) : text);
  }
}

/** A number that may have a fraction. For money, use `DecimalField`. */
export class FloatField<const Required extends boolean = true> extends NumberField<UnlessEmpty<number, Required>> {
  constructor(options: NumberFieldOptions<Required> = {}) {
    super(options);
    for (const validator of this.validators)
      if (validator instanceof StepValueValidator) validator.countsInFloats = true;
  }

  override validate(value: unknown): void {
    super.validate(value);
    if (value !== null && !Number.isFinite(value)) throw this.error("invalid");
  }

  protected read(value: unknown): number {
    return float(value);
  }

  protected override usualStep(): string {
    return "any";
  }
}

type DecimalFieldOptions<Required extends boolean> = NumberFieldOptions<Required> & {
  /** The most digits that it may have in all. */
  maxDigits?: number | null;
  /** The most digits that it may have after the point. */
  decimalPlaces?: number | null;
};

/** An exact number, such as a price. It is cleaned to a `Decimal`. */
export class DecimalField<const Required extends boolean = true> extends NumberField<UnlessEmpty<Decimal, Required>> {
  maxDigits: number | null;
  decimalPlaces: number | null;

  constructor({ maxDigits = null, decimalPlaces = null, ...options }: DecimalFieldOptions<Required> = {}) {
    super(options);
    this.maxDigits = maxDigits;
    this.decimalPlaces = decimalPlaces;
    this.validators.push(new DecimalValidator(maxDigits, decimalPlaces));
  }

  override validate(value: unknown): void {
    super.validate(value);
    if (value instanceof Decimal && !value.isFinite()) throw this.error("invalid", { value });
  }

  protected read(value: unknown): Decimal {
    return new Decimal(str(value));
  }

  protected override usualStep(): string {
    return this.decimalPlaces === null ? "any" : String(new Decimal(`1e${-this.decimalPlaces}`)).toLowerCase();
  }
}
