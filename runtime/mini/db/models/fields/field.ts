import { ValidationError } from "../../../core/validation-error";
import { isEmptyValue, runValidator, type Validator } from "../../../core/validators";
import { checkKeywords } from "../../../python/keywords";
import { equals, isPlainObject, py, str } from "../../../python/values";
import type { Parameter, StoredValue } from "../../connection";
import type { BaseModel } from "../base";
import { camelCase, snakeCase } from "../naming";
import { type ModelClass, read } from "../row";
import { type Choice, COMMON_OPTIONS, type FieldOptions, LACKING_OPTIONS, normaliseChoices } from "./field-options";
import type { Relation } from "./relation";

const MESSAGES: Record<string, string> = {
  invalid_choice: "Value %(value)r is not a valid choice.",
  null: "This field cannot be null.",
  blank: "This field cannot be blank.",
  unique: "%(model_name)s with this %(field_label)s already exists.",
};

let fieldCount = 0;

/** A column of a model's table. */
export abstract class Field {
  /** @internal Carries the value's type for the editor; it does not exist at run time. */
  declare readonly _value: unknown;
  /** As Django spells it: `published_on`. */
  name = "";
  model!: ModelClass;
  readonly null: boolean;
  readonly blank: boolean;
  readonly primaryKey: boolean;
  readonly unique: boolean;
  readonly editable: boolean;
  readonly dbIndex: boolean;
  readonly helpText: string;
  /** @internal As the model declares it: `publishedOn`. */
  property = "";
  /** @internal Tells which of two fields was declared first. */
  readonly serial = ++fieldCount;
  /** @internal Fields of one family can be compared and combined in expressions. */
  abstract readonly family: "text" | "integer" | "float" | "decimal" | "boolean" | "temporal" | "other";
  /** @internal */
  abstract get columnType(): string;

  constructor(
    /** @internal */
    readonly options: FieldOptions = {},
    own: readonly string[] = [],
  ) {
    if (!isPlainObject(options))
      throw new TypeError(`${new.target.name}() takes one object of options, such as { verboseName: "…" }.`);
    checkKeywords(new.target.name, options, [...COMMON_OPTIONS.split(" "), ...own], LACKING_OPTIONS.split(" "));
    this.null = options.null ?? false;
    this.blank = options.blank ?? false;
    this.primaryKey = options.primaryKey ?? false;
    this.unique = this.primaryKey || (options.unique ?? false);
    this.editable = options.editable ?? true;
    this.dbIndex = options.dbIndex ?? false;
    this.helpText = options.helpText ?? "";
  }

  /** @internal A copy, because an abstract model lends the same field to several others. */
  boundTo(model: ModelClass, property: string): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, {
      model,
      property,
      name: snakeCase(property),
    });
  }

  /** The name under which the column's value is kept: `publisher_id` for the foreign key `publisher`. */
  get attname(): string {
    return this.name;
  }

  /** @internal `attname` as a row's property. */
  get valueProperty(): string {
    return this.property;
  }

  get column(): string {
    return this.options.dbColumn ?? this.attname;
  }

  get verboseName(): string {
    return this.options.verboseName ?? this.name.replaceAll("_", " ");
  }

  get choices(): Choice[] | null {
    return this.options.choices ? normaliseChoices(this.options.choices) : null;
  }

  /** The choices, without the groups that they may be in. */
  get flatchoices(): Choice[] {
    return (this.choices ?? []).flatMap((choice) => (Array.isArray(choice[1]) ? (choice[1] as Choice[]) : [choice]));
  }

  get validators(): Validator[] {
    return [...(this.options.validators ?? [])];
  }

  /** @internal */
  get hasColumn(): boolean {
    return true;
  }

  /** @internal Whether the database chooses the value. */
  get isAutomatic(): boolean {
    return false;
  }

  /** @internal Whether saving may change the value. */
  get actsOnSave(): boolean {
    return false;
  }

  /** @internal */
  get hasDefault(): boolean {
    return this.options.default !== undefined;
  }

  isRelation(): this is Relation {
    return false;
  }

  getDefault(): unknown {
    const { default: value = this.family === "text" && !this.null ? "" : null } = this.options;
    return typeof value === "function" ? value() : value;
  }

  /** @internal The column's CHECK constraint. */
  check(_quotedColumn: string): string | null {
    return null;
  }

  /** Converts a value to the field's type, or throws a `ValidationError`. It is not given null. */
  toPython(value: unknown): unknown {
    return value;
  }

  /** @internal A value that is not null, ready to be compared with the column. */
  toParameter(value: unknown): Parameter {
    return str(this.toPython(value));
  }

  /** @internal */
  toStored(value: unknown): Parameter {
    return value === null || value === undefined ? null : this.toParameter(value);
  }

  /** @internal */
  fromColumn(cell: NonNullable<StoredValue>): unknown {
    return cell;
  }

  /** @internal Reads the result of an expression of this type. */
  fromComputed(cell: NonNullable<StoredValue>): unknown {
    return this.fromColumn(cell);
  }

  /** @internal The value to write. */
  preSave(row: BaseModel, _adding: boolean): unknown {
    return this.valueFromObject(row);
  }

  valueFromObject(row: BaseModel): unknown {
    return read(row, this.valueProperty) ?? null;
  }

  /** @internal */
  error(code: string, params?: Record<string, unknown>, message = MESSAGES[code]): ValidationError {
    const custom = this.options.errorMessages;
    return new ValidationError(custom?.[code] ?? custom?.[camelCase(code)] ?? message ?? code, { code, params });
  }

  protected validate(value: unknown): void {
    if (!this.editable) return;
    if (this.choices && !isEmptyValue(value) && !this.flatchoices.some(([choice]) => equals(choice, value))) {
      throw this.error("invalid_choice", { value });
    }
    if (value === null && !this.null) throw this.error("null");
    if (!this.blank && isEmptyValue(value)) throw this.error("blank");
  }

  /** The value converted, once it has passed every check of the field. */
  clean(given: unknown): unknown {
    const value = given === null ? null : this.toPython(given);
    this.validate(value);
    const errors = (isEmptyValue(value) ? [] : this.validators).flatMap((validator) => {
      try {
        runValidator(validator, value);
        return [];
      } catch (error) {
        if (!(error instanceof ValidationError)) throw error;
        return error.code && this.options.errorMessages?.[error.code]
          ? [this.error(error.code, error.params ?? undefined)]
          : error.errorList;
      }
    });
    if (errors.length > 0) throw new ValidationError(errors);
    return value;
  }

  toString(): string {
    return this.model ? `${this.model._meta.label}.${this.name}` : this[py.repr]();
  }

  /** @internal */
  [py.repr](): string {
    return `<django.db.models.fields.${this.isRelation() ? "related." : ""}${this.constructor.name}: ${this.name}>`;
  }
}
