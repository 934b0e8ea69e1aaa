import { settings } from "../../conf";
import type { Message } from "../../core/validation-error";
import {
  isEmptyValue,
  MaxLengthValidator,
  MinLengthValidator,
  ProhibitNullCharactersValidator,
  RegexValidator,
  URLValidator,
  type Validator,
  validateEmail,
  validateSlug,
  validateUnicodeSlug,
} from "../../core/validators";
import { asciiDigits } from "../../python/numbers";
import { countCodePoints, strip } from "../../python/strings";
import { int, isText, str } from "../../python/values";
import type { Attrs } from "../markup";
import { EmailInput, URLInput } from "../widgets/inputs";
import type { Widget } from "../widgets/widget";
import { Field, type FieldOptions, type UnlessEmpty, type WidgetClass } from "./field";

export type CharFieldOptions<Required extends boolean = boolean> = FieldOptions<Required> & {
  /** The most characters that it may have. */
  maxLength?: number | null;
  /** The fewest characters that it may have, unless it is empty. */
  minLength?: number | null;
  /** Whether white space at both ends is dropped first. It is, unless you say otherwise. */
  strip?: boolean;
  /** What an empty value is cleaned to, in place of `""`. */
  emptyValue?: unknown;
};

/** Text. It is cleaned to a string, which is `""` when an optional field is left empty. */
// `NoInfer`, or inside a form's list of `Field<unknown>` the default would give way to `unknown`.
export class CharField<Cleaned = string> extends Field<NoInfer<Cleaned>> {
  maxLength: number | null;
  minLength: number | null;
  strip: boolean;
  emptyValue: unknown;

  constructor({
    maxLength = null,
    minLength = null,
    strip = true,
    emptyValue = "",
    ...options
  }: CharFieldOptions = {}) {
    super(options);
    this.maxLength = maxLength;
    this.minLength = minLength;
    this.strip = strip;
    this.emptyValue = emptyValue;
    if (minLength !== null) this.validators.push(new MinLengthValidator(int(minLength)));
    if (maxLength !== null) this.validators.push(new MaxLengthValidator(int(maxLength)));
    this.validators.push(new ProhibitNullCharactersValidator());
  }

  override toPython(value: unknown): unknown {
    const text = isEmptyValue(value) ? "" : str(value);
    return (this.strip ? strip(text) : text) || this.emptyValue;
  }

  override widgetAttrs(widget: Widget): Attrs {
    const limits = Object.entries({ maxlength: this.maxLength, minlength: this.minLength });
    return Object.fromEntries(
      limits.flatMap(([name, limit]) => (limit === null || widget.isHidden ? [] : [[name, str(limit)]])),
    );
  }
}

/** An e-mail address. Only its form is checked, not whether it exists. */
export class EmailField extends CharField {
  static override widget: Widget | WidgetClass = EmailInput;
  static override defaultValidators: readonly Validator[] = [validateEmail];

  constructor(options: Omit<CharFieldOptions, "strip"> = {}) {
    super({ maxLength: 320, ...options });
  }
}

/** A URL. One without a scheme gets `assumeScheme`, which is `http` unless you say otherwise. */
export class URLField extends CharField {
  static override widget: Widget | WidgetClass = URLInput;
  static override defaultValidators: readonly Validator[] = [new URLValidator()];
  static override defaultErrorMessages: Record<string, Message> = { invalid: "Enter a valid URL." };
  assumeScheme: string;

  constructor({ assumeScheme, ...options }: Omit<CharFieldOptions, "strip"> & { assumeScheme?: string } = {}) {
    super(options);
    this.assumeScheme = assumeScheme ?? (settings.FORMS_URLFIELD_ASSUME_HTTPS ? "https" : "http");
  }

  override toPython(value: unknown): unknown {
    const url = super.toPython(value);
    if (!isText(url) || url.length === 0 || /^[a-zA-Z][^/:]*:/.test(String(url))) return url;
    return `${this.assumeScheme}:${url.startsWith("//") ? "" : "//"}${url}`;
  }
}

/** Letters, digits, underscores and hyphens, as in part of a URL. */
export class SlugField extends CharField {
  constructor({ allowUnicode = false, ...options }: CharFieldOptions & { allowUnicode?: boolean } = {}) {
    super(options);
    this.validators.unshift(allowUnicode ? validateUnicodeSlug : validateSlug);
  }
}

/** Text in which a pattern is found. Unlike other text, it is not stripped. */
export class RegexField extends CharField {
  readonly regex: RegExp;

  constructor(first: string | RegExp | (CharFieldOptions & { regex: string | RegExp }), more: CharFieldOptions = {}) {
    const { regex, ...options } =
      typeof first === "string" || first instanceof RegExp ? { regex: first, ...more } : first;
    super({ strip: false, ...options });
    const validator = new RegexValidator(regex);
    this.regex = validator.regex;
    this.validators.push(validator);
  }
}

/** A UUID, with or without hyphens. It is cleaned to the usual lower-case text with hyphens. */
export class UUIDField<const Required extends boolean = true> extends CharField<UnlessEmpty<string, Required>> {
  static override defaultErrorMessages: Record<string, Message> = { invalid: "Enter a valid UUID." };

  constructor(options: CharFieldOptions<Required> = {}) {
    super(options);
  }

  override toPython(value: unknown): string | null {
    const text = super.toPython(value);
    if (isEmptyValue(text)) return null;
    const bare = strip(str(text).replaceAll("urn:", "").replaceAll("uuid:", ""), "{}").replaceAll("-", "");
    // Python reads the 32 characters as it would any hexadecimal number.
    const digits = /^\+?(?:0x_?)?([\da-f]+(?:_[\da-f]+)*)$/i.exec(asciiDigits(strip(bare)))?.[1];
    if (countCodePoints(bare) !== 32 || !digits) throw this.error("invalid");
    const hex = digits.replaceAll("_", "").toLowerCase().padStart(32, "0");
    return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  }
}
