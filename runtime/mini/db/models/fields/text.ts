import {
  MaxLengthValidator,
  URLValidator,
  type Validator,
  validateEmail,
  validateSlug,
  validateUnicodeSlug,
} from "../../../core/validators";
import { str } from "../../../python/values";
import { Field } from "./field";
import type { FieldOptions, OrNull } from "./field-options";

export type TextOptions<Null extends boolean> = FieldOptions<Null> & {
  /** Forms and `fullClean` enforce it. SQLite does not. */
  maxLength?: number;
};

/** Text of any length. */
export class TextField<const Null extends boolean = false> extends Field {
  declare readonly _value: OrNull<string, Null>;
  readonly family = "text";
  readonly maxLength: number | null;

  constructor(options: TextOptions<Null> = {}, own: readonly string[] = []) {
    super(options, ["maxLength", ...own]);
    this.maxLength = options.maxLength ?? null;
  }

  get columnType(): string {
    return "text";
  }

  override toPython(value: unknown): string {
    return str(value);
  }
}

/** A short text, such as a title. */
export class CharField<const Null extends boolean = false> extends TextField<Null> {
  override get columnType(): string {
    return this.maxLength === null ? "varchar" : `varchar(${this.maxLength})`;
  }

  override get validators(): Validator[] {
    return [...super.validators, ...(this.maxLength === null ? [] : [new MaxLengthValidator(this.maxLength)])];
  }
}

/** An e-mail address. */
export class EmailField<const Null extends boolean = false> extends CharField<Null> {
  constructor(options: TextOptions<Null> = {}) {
    super({ maxLength: 254, ...options });
  }

  override get validators(): Validator[] {
    return [validateEmail, ...super.validators];
  }
}

/** A web address. */
export class URLField<const Null extends boolean = false> extends CharField<Null> {
  constructor(options: TextOptions<Null> = {}) {
    super({ maxLength: 200, ...options });
  }

  override get validators(): Validator[] {
    return [new URLValidator(), ...super.validators];
  }
}

/** Letters, digits, hyphens and underscores, for use in a URL. */
export class SlugField<const Null extends boolean = false> extends CharField<Null> {
  readonly allowUnicode: boolean;

  constructor(options: TextOptions<Null> & { allowUnicode?: boolean } = {}) {
    super({ maxLength: 50, dbIndex: true, ...options }, ["allowUnicode"]);
    this.allowUnicode = options.allowUnicode ?? false;
  }

  override get validators(): Validator[] {
    return [this.allowUnicode ? validateUnicodeSlug : validateSlug, ...super.validators];
  }
}
