import { type Message, ValidationError } from "../../core/validation-error";
import { isEmptyValue } from "../../core/validators";
import { catching, ValueError } from "../../python/errors";
import { equals, len, list, str, truthy } from "../../python/values";
import { type Choice, type Choices, flattenChoices, readChoices } from "../choices";
import { ChoiceWidget, Select, SelectMultiple } from "../widgets/choosers";
import { MultipleHiddenInput } from "../widgets/inputs";
import type { Widget } from "../widgets/widget";
import { Field, type FieldOptions, type WidgetClass } from "./field";

export type ChoiceFieldOptions = FieldOptions & {
  /** What can be chosen: `[["s", "Small"], ["l", "Large"]]`, or a function that gives such a list. */
  choices?: Choices;
};

/** One of a list of choices. It is cleaned to a string, whatever type the choices' values have. */
export class ChoiceField<Cleaned = string> extends Field<NoInfer<Cleaned>> {
  static override widget: Widget | WidgetClass = Select;
  static override defaultErrorMessages: Record<string, Message> = {
    invalid_choice: "Select a valid choice. %(value)s is not one of the available choices.",
  };
  private _choices: Choices = [];

  constructor({ choices = [], ...options }: ChoiceFieldOptions = {}) {
    super(options);
    this.choices = choices;
  }

  /** Its `[value, label]` pairs. Assign new ones to change what the field shows and accepts. */
  get choices(): Choice[] {
    return readChoices(this._choices);
  }

  set choices(choices: Choices) {
    // An iterator could be read only once.
    this._choices =
      typeof choices === "object" && "next" in choices && Symbol.iterator in choices
        ? [...(choices as Iterable<unknown[]>)]
        : choices;
    if (this.widget instanceof ChoiceWidget) this.widget.choices = this._choices;
  }

  override toPython(value: unknown): unknown {
    return isEmptyValue(value) ? "" : str(value);
  }

  override validate(value: unknown): void {
    super.validate(value);
    if (truthy(value) && !this.validValue(value)) throw this.error("invalid_choice", { value });
  }

  /** Whether `value` is one of the choices. */
  validValue(value: unknown): boolean {
    return flattenChoices(this.choices).some(([choice]) => equals(value, choice) || str(value) === str(choice));
  }

  /** `convert(value)`, where a failure makes it an invalid choice. */
  protected coerced(convert: (value: string) => unknown, value: unknown): unknown {
    const results = catching([ValueError, TypeError, ValidationError], () => [convert(value as string)], null);
    if (!results) throw this.error("invalid_choice", { value });
    return results[0];
  }
}

type TypedOptions<Value> = ChoiceFieldOptions & {
  /** Turns the chosen text into the cleaned value, as `Number` does. */
  coerce?: (value: string) => Value;
  /** What an empty value is cleaned to. */
  emptyValue?: unknown;
};

/** A choice that is converted by `coerce` once it is known to be valid. */
export class TypedChoiceField<Value = string> extends ChoiceField<Value> {
  coerce: (value: string) => unknown;
  emptyValue: unknown;

  constructor({ coerce, emptyValue = "", ...options }: TypedOptions<Value> = {}) {
    super(options);
    this.coerce = coerce ?? ((value) => value);
    this.emptyValue = emptyValue;
  }

  override clean(raw: unknown): Value {
    return this._typed(super.clean(raw)) as Value;
  }

  override hasChanged(initial: unknown, data: unknown): boolean {
    const differs = (): boolean => !equals(this._typed(this.toPython(data)), this._typed(initial));
    return !this.disabled && catching([ValidationError], differs, true);
  }

  private _typed(value: unknown): unknown {
    return isEmptyValue(value) || equals(value, this.emptyValue) ? this.emptyValue : this.coerced(this.coerce, value);
  }
}

/** Any number of a list of choices. It is cleaned to an array of strings. */
export class MultipleChoiceField<Cleaned = string[]> extends ChoiceField<Cleaned> {
  static override widget: Widget | WidgetClass = SelectMultiple;
  static override hiddenWidget: WidgetClass = MultipleHiddenInput;
  static override defaultErrorMessages: Record<string, Message> = { invalid_list: "Enter a list of values." };

  override toPython(value: unknown): string[] {
    if (!truthy(value)) return [];
    if (!Array.isArray(value)) throw this.error("invalid_list");
    return value.map(str);
  }

  override validate(values: unknown): void {
    if (this.required && !truthy(values)) throw this.error("required");
    for (const value of list(values)) if (!this.validValue(value)) throw this.error("invalid_choice", { value });
  }

  override hasChanged(initial: unknown, data: unknown): boolean {
    if (this.disabled) return false;
    const [before, after] = [initial ?? [], data ?? []];
    return len(before) !== len(after) || !equals(new Set(list(before).map(str)), new Set(list(after).map(str)));
  }
}

/** Several choices, each converted by `coerce`. */
export class TypedMultipleChoiceField<Value = string> extends MultipleChoiceField<Value[]> {
  coerce: (value: string) => unknown;
  emptyValue: unknown;

  constructor({ coerce, emptyValue = [], ...options }: TypedOptions<Value> = {}) {
    super(options);
    this.coerce = coerce ?? ((value) => value);
    this.emptyValue = emptyValue;
  }

  override clean(raw: unknown): Value[] {
    const values: unknown[] = super.clean(raw);
    return (values.length > 0 ? values.map((value) => this.coerced(this.coerce, value)) : this.emptyValue) as Value[];
  }
}
