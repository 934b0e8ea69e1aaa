import { type Message, ValidationError } from "../../core/validation-error";
import { isEmptyValue, runValidator, type Validator } from "../../core/validators";
import { lackMembers, refuseIgnoredOverrides } from "../../python/absent-names";
import { catching } from "../../python/errors";
import { checkKeywords } from "../../python/keywords";
import { snakeCase } from "../../python/strings";
import { equals } from "../../python/values";
import { requireDefaultLocale } from "../../utils/formats";
import { staticsDownTheChain } from "../class-chain";
import type { Attrs } from "../markup";
import { HiddenInput, TextInput } from "../widgets/inputs";
import type { Widget } from "../widgets/widget";

export type WidgetClass = new () => Widget;
type Text = string | InstanceType<StringConstructor>;

export type FieldOptions<Required extends boolean = boolean> = {
  /** Whether an empty value is an error. It is, unless you say otherwise. */
  required?: Required;
  /** Its HTML control: a widget, or a widget's class. */
  widget?: Widget | WidgetClass | null;
  /** The text of its `<label>`. By default it is made from the field's name. */
  label?: Text | null;
  /** What an unbound form shows in it, or a function that gives that. It never stands in for a missing value. */
  initial?: unknown;
  /** Advice that is shown beside it. This is HTML, and is not escaped. */
  helpText?: Text;
  /** Your own wording, by the error's code: `{ required: "Tell us your name." }`. */
  errorMessages?: Record<string, Message> | null;
  /** Further checks: functions that throw `ValidationError`. */
  validators?: readonly Validator[];
  /** Whether it cannot be edited. What is submitted for it is ignored. */
  disabled?: boolean;
  /** What follows the label, in place of the form's own. */
  labelSuffix?: string | null;
  /** A template of your own for `asFieldGroup`. */
  templateName?: string | null;
  /** Whether the initial value travels with the form in a hidden input. */
  showHiddenInitial?: boolean;
};

/** `Value`, or also null where the field is optional. */
export type UnlessEmpty<Value, Required extends boolean> = Required extends true ? Value : Value | null;

const OPTIONS =
  "required widget label initial helpText errorMessages validators disabled labelSuffix templateName showHiddenInitial".split(
    " ",
  );

/** One value of a form: how it is drawn, converted and checked. `Cleaned` is its type in `cleanedData`. */
export class Field<Cleaned = unknown> {
  /** The widget of this kind of field. */
  static widget: Widget | WidgetClass = TextInput;
  /** The widget that `asHidden` draws it with. */
  static hiddenWidget: WidgetClass = HiddenInput;
  /** The checks that every field of this kind makes. */
  static defaultValidators: readonly Validator[] = [];
  /** Messages by code. They add to those of the parent classes. */
  static defaultErrorMessages: Record<string, Message> = { required: "This field is required." };

  declare readonly _cleaned: Cleaned;
  required: boolean;
  label: Text | null;
  initial: unknown;
  helpText: Text;
  errorMessages: Record<string, Message>;
  validators: Validator[];
  disabled: boolean;
  labelSuffix: string | null;
  templateName: string | null;
  showHiddenInitial: boolean;
  hiddenWidget: WidgetClass;
  // Not `#private`, since `copy` has to carry them over.
  private _widget: Widget;
  private _isWidgetFitted = false;

  constructor(options: FieldOptions = {}) {
    if (typeof options !== "object")
      throw new TypeError("Field.__init__() takes 1 positional argument but 2 were given");
    checkKeywords("Field.__init__", options, OPTIONS, ["localize", "boundFieldClass"]);
    this.required = options.required ?? true;
    this.label = options.label ?? null;
    this.initial = options.initial ?? null;
    this.helpText = options.helpText ?? "";
    this.disabled = options.disabled ?? false;
    this.labelSuffix = options.labelSuffix ?? null;
    this.templateName = options.templateName ?? null;
    this.showHiddenInitial = options.showHiddenInitial ?? false;
    this.hiddenWidget = new.target.hiddenWidget;
    this.validators = [...new.target.defaultValidators, ...(options.validators ?? [])];
    const wordings = [...staticsDownTheChain<object>(new.target, "defaultErrorMessages"), options.errorMessages ?? {}];
    const messages = wordings.flatMap(Object.entries).map(([code, message]) => [snakeCase(code), message]);
    this.errorMessages = Object.fromEntries(messages);
    const widget = options.widget ?? new.target.widget;
    this._widget = typeof widget === "function" ? new widget() : widget.copy();
    this._widget.isRequired = this.required;
  }

  /** Its HTML control. */
  get widget(): Widget {
    // A subclass sets its own properties after this constructor, so `widgetAttrs` has to wait until now.
    if (!this._isWidgetFitted) {
      this._isWidgetFitted = true;
      Object.assign(this._widget.attrs, this.widgetAttrs(this._widget));
    }
    return this._widget;
  }

  set widget(widget: Widget) {
    this._widget = widget;
    this._isWidgetFitted = true;
  }

  /** Another field like it. Each form gets copies, so changing one form's fields leaves the others alone. */
  copy(): this {
    refuseIgnoredOverrides(this);
    const own = {
      _widget: this.widget.copy(),
      errorMessages: { ...this.errorMessages },
      validators: [...this.validators],
    };
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, own);
  }

  /** Converts and checks a raw value. Returns the result, or throws `ValidationError`. */
  clean(raw: unknown, _initial: unknown = null): Cleaned {
    const value = this.toPython(raw);
    this.validate(value);
    this.runValidators(value);
    return value as Cleaned;
  }

  /** The first step of `clean`: turns the raw value into the field's type. */
  toPython(value: unknown): unknown {
    return value;
  }

  /** The second step of `clean`: the field's own checks. */
  validate(value: unknown): void {
    if (this.required && isEmptyValue(value)) throw this.error("required");
  }

  /** The third step of `clean`: runs every validator, and throws all their errors together. */
  runValidators(value: unknown): void {
    if (isEmptyValue(value)) return;
    const errors: ValidationError[] = [];
    for (const validator of this.validators) {
      try {
        runValidator(validator, value);
      } catch (error) {
        if (!(error instanceof ValidationError)) throw error;
        requireDefaultLocale();
        const isReworded = error.code !== null && Object.hasOwn(this.errorMessages, error.code);
        errors.push(isReworded ? error.reworded(this.errorMessages[error.code ?? ""] ?? "") : error);
      }
    }
    if (errors.length > 0) throw new ValidationError(errors);
  }

  /** The value that the widget is given to show. */
  prepareValue(value: unknown): unknown {
    return value;
  }

  /** What a bound form shows in the field. */
  boundData(data: unknown, initial: unknown): unknown {
    return this.disabled ? initial : data;
  }

  /** The attributes that this kind of field adds to its widget, such as `maxlength`. */
  widgetAttrs(_widget: Widget): Attrs {
    return {};
  }

  /** Whether the submitted value differs from the initial one. */
  hasChanged(initial: unknown, data: unknown): boolean {
    return !this.disabled && catching([ValidationError], () => !equals(initial ?? "", this.toPython(data) ?? ""), true);
  }

  /** The error with that code, in this field's words. */
  protected error(code: string, params: Record<string, unknown> | null = null): ValidationError {
    requireDefaultLocale();
    return new ValidationError(this.errorMessages[code] ?? code, { code, params });
  }
}

lackMembers(Field, "boundFieldClass emptyValues getBoundField localize");
