import type { Message } from "../core/validation-error";
import { isEmptyValue, ProhibitNullCharactersValidator, runValidator } from "../core/validators";
import type { BaseModel } from "../db/models/base";
import type { QuerySet } from "../db/models/query";
import { catching, ValueError } from "../python/errors";
import { equals, isIterable, isText, list, str, truthy } from "../python/values";
import type { Choice } from "./choices";
import { ChoiceField } from "./fields/choices";
import type { FieldOptions, WidgetClass } from "./fields/field";
import { RadioSelect, SelectMultiple } from "./widgets/choosers";
import { MultipleHiddenInput } from "./widgets/inputs";
import type { Widget } from "./widgets/widget";

type Rows<Row extends BaseModel> = { all(): QuerySet<Row> };

export type ModelChoiceOptions<Row extends BaseModel = BaseModel> = FieldOptions & {
  /** The rows to choose from. They are fetched anew for each form. */
  queryset?: Rows<Row> | null;
  /** The label of the choice of nothing. Null leaves that choice out. */
  emptyLabel?: string | null;
  /** The field whose value stands for a row in the HTML, in place of its key. */
  toFieldName?: string | null;
  /** Whether radio buttons include the choice of nothing. */
  blank?: boolean;
};

type Arguments<Row extends BaseModel> =
  [options: ModelChoiceOptions<Row>] | [queryset: Rows<Row> | null, options?: ModelChoiceOptions<Row>];

function optionsOf<Row extends BaseModel>([first, second]: Arguments<Row>): ModelChoiceOptions<Row> {
  return first === null || "all" in first ? { queryset: first, ...second } : first;
}

function isRow(value: unknown): value is BaseModel {
  return typeof value === "object" && value !== null && "_meta" in value;
}

/** One row, chosen from a queryset. It is cleaned to that row. */
export class ModelChoiceField<Row extends BaseModel = BaseModel, Cleaned = Row> extends ChoiceField<Cleaned> {
  static override defaultErrorMessages: Record<string, Message> = {
    invalid_choice: "Select a valid choice. That choice is not one of the available choices.",
  };
  emptyLabel: string | null;
  toFieldName: string | null;
  private _queryset: Rows<Row> | null = null;

  constructor(...args: Arguments<Row>) {
    const {
      queryset = null,
      emptyLabel = "---------",
      toFieldName = null,
      blank = false,
      ...options
    } = optionsOf(args);
    super(options);
    const mustChoose = (this.required && this.initial !== null) || (this.widget instanceof RadioSelect && !blank);
    this.emptyLabel = mustChoose ? null : emptyLabel;
    this.toFieldName = toFieldName;
    this.queryset = queryset;
  }

  /** The rows to choose from. Assign others to narrow the choice for one form. */
  get queryset(): QuerySet<Row> {
    if (this._queryset) return this._queryset.all();
    throw new TypeError(`${this.constructor.name} needs a queryset.`);
  }

  set queryset(rows: Rows<Row> | null) {
    this._queryset = rows;
    this.choices = () => this.listChoices();
  }

  /** A generator, so that a widget which looks only at the first choice runs no query. */
  private *listChoices(): Generator<Choice> {
    if (this.emptyLabel !== null) yield ["", this.emptyLabel];
    for (const row of this.queryset) yield [this.keyOf(row), this.labelFromInstance(row)];
  }

  override copy(): this {
    return Object.assign(super.copy(), { queryset: this._queryset });
  }

  /** How a row is shown among the choices. */
  labelFromInstance(row: Row): string {
    return str(row);
  }

  protected get keyName(): string {
    return this.toFieldName ?? "pk";
  }

  protected keyOf(value: unknown): unknown {
    return isRow(value) ? value._meta.concreteField(this.keyName).valueFromObject(value) : value;
  }

  protected get rows(): QuerySet {
    return this.queryset as unknown as QuerySet;
  }

  override prepareValue(value: unknown): unknown {
    return this.keyOf(value);
  }

  override toPython(value: unknown): unknown {
    if (isEmptyValue(value)) return null;
    runValidator(new ProhibitNullCharactersValidator(), value);
    const { rows } = this;
    const row = catching(
      [ValueError, TypeError, rows.model.DoesNotExist],
      () => rows.get({ [this.keyName]: this.keyOf(value) }),
      null,
    );
    if (!row) throw this.error("invalid_choice", { value });
    return row;
  }

  override validate(value: unknown): void {
    if (this.required && value === null) throw this.error("required");
  }

  override hasChanged(initial: unknown, data: unknown): boolean {
    return !this.disabled && str(this.keyOf(initial) ?? "") !== str(data ?? "");
  }
}

/** Any number of rows, chosen from a queryset. It is cleaned to a queryset of them. */
export class ModelMultipleChoiceField<Row extends BaseModel = BaseModel> extends ModelChoiceField<Row, QuerySet<Row>> {
  static override widget: Widget | WidgetClass = SelectMultiple;
  static override hiddenWidget: WidgetClass = MultipleHiddenInput;
  static override defaultErrorMessages: Record<string, Message> = {
    invalid_list: "Enter a list of values.",
    invalid_choice: "Select a valid choice. %(value)s is not one of the available choices.",
    invalid_pk_value: "“%(pk)s” is not a valid value.",
  };

  constructor(...args: Arguments<Row>) {
    super({ ...optionsOf(args), emptyLabel: null });
  }

  override prepareValue(value: unknown): unknown {
    return isIterable(value) && !isText(value) ? list(value).map((item) => this.keyOf(item)) : this.keyOf(value);
  }

  override toPython(value: unknown): unknown {
    return truthy(value) ? [...this.chosen(list(value))] : [];
  }

  override clean(raw: unknown): QuerySet<Row> {
    const keys = this.prepareValue(raw);
    if (!truthy(keys) && this.required) throw this.error("required");
    if (!truthy(keys)) return this.queryset.none();
    if (!Array.isArray(keys)) throw this.error("invalid_list");
    const chosen = this.chosen(keys);
    this.runValidators(keys);
    return chosen as unknown as QuerySet<Row>;
  }

  private chosen(keys: unknown[]): QuerySet {
    for (const pk of keys) {
      runValidator(new ProhibitNullCharactersValidator(), pk);
      const isKey = catching([ValueError, TypeError], () => this.rows.filter({ [this.keyName]: pk }), null);
      if (!isKey) throw this.error("invalid_pk_value", { pk });
    }
    const rows = this.rows.filter({ [`${this.keyName}__in`]: keys });
    const found = new Set(rows.map((row) => str(this.keyOf(row))));
    for (const value of keys) if (!found.has(str(value))) throw this.error("invalid_choice", { value });
    return rows;
  }

  override hasChanged(initial: unknown, data: unknown): boolean {
    const [before = [], after = []] = [initial, data].map((values) => list(this.prepareValue(values ?? [])).map(str));
    return !this.disabled && (before.length !== after.length || !equals(new Set(before), new Set(after)));
  }
}
