import { ValueError } from "../../../python/errors";
import { repr } from "../../../python/values";
import type { Parameter, StoredValue } from "../../connection";
import type { BaseModel, Model } from "../base";
import type { OnDelete } from "../deletion";
import { snakeCase } from "../naming";
import type { Lookups, Q } from "../q";
import { registry } from "../registry";
import type { ManyRelatedManager } from "../related-managers";
import { asRow, type ModelClass, read } from "../row";
import { Field } from "./field";
import type { FieldOptions, OrNull } from "./field-options";
import { BigAutoField } from "./numbers";
import { type Hop, hopAlong, type Relation } from "./relation";

/** A model, or its name where it is not declared yet: `"self"`, `"Author"`, `"auth.User"`. */
export type Target = { readonly prototype: unknown } | string;
type RowOf<To extends Target> = To extends { readonly prototype: infer Row } ? Row : Model;

export type RelationOptions<Null extends boolean> = FieldOptions<Null> & {
  /** The name of the way back from the other model, in place of `bookSet`. `"+"` asks for none. */
  relatedName?: string;
  /** The name of the way back in lookups. */
  relatedQueryName?: string;
  /** Which rows a form offers. */
  limitChoicesTo?: Q | Lookups;
};

function findModel(to: Target, from: ModelClass, field: string): ModelClass {
  if (typeof to !== "string") return to as ModelClass;
  if (to === "self") return from;
  const label = (to.includes(".") ? to : `${from._meta.appLabel}.${to}`).toLowerCase();
  const meta = registry.get(label);
  if (meta) return meta.model;
  throw new ValueError(
    `The field ${from._meta.label}.${field} was declared with a lazy reference to '${label}', but no such model is exported.`,
  );
}

abstract class RelatedField extends Field implements Relation {
  declare readonly options: RelationOptions<boolean>;

  constructor(
    private readonly to: Target,
    options: RelationOptions<boolean>,
    own: readonly string[],
  ) {
    super(options, ["relatedName", "relatedQueryName", "limitChoicesTo", ...own]);
    if (typeof to !== "string" && !(typeof to === "function" && "_meta" in to)) {
      const kind = new.target.name;
      throw new TypeError(
        `${kind}(${repr(to)}) is invalid. First parameter to ${kind} must be either a model, a model name, or the string 'self'`,
      );
    }
  }

  get relatedModel(): ModelClass {
    return findModel(this.to, this.model, this.name);
  }

  /** @internal */
  get relatedName(): string | undefined {
    return this.filledIn(this.options.relatedName);
  }

  /** @internal */
  get relatedQueryName(): string | undefined {
    return this.filledIn(this.options.relatedQueryName);
  }

  /** @internal */
  get isOneToOne(): boolean {
    return false;
  }

  private filledIn(name: string | undefined): string | undefined {
    const { modelName, appLabel } = this.model._meta;
    return name && snakeCase(name.replaceAll("%(class)s", modelName).replaceAll("%(app_label)s", appLabel));
  }

  override isRelation(): this is Relation {
    return true;
  }

  abstract hops(): Hop[];
}

export type KeyOptions<Null extends boolean> = RelationOptions<Null> & {
  /** What becomes of this row when the other is deleted: `models.CASCADE`, `models.PROTECT`, `models.SET_NULL`… */
  onDelete: OnDelete;
};

/** Each row points to one row of another model: `book.publisher`, whose key is `book.publisherId`. */
export class ForeignKey<To extends Target = Target, const Null extends boolean = false> extends RelatedField {
  declare readonly _value: OrNull<RowOf<To>, Null>;
  /** @internal The type of the key, for the editor. */
  declare readonly _key: OrNull<number, Null>;
  readonly onDelete: OnDelete;

  constructor(to: To, options: KeyOptions<Null>) {
    super(to, { dbIndex: true, ...options }, ["onDelete"]);
    if (options?.onDelete === undefined) {
      throw new TypeError(`${new.target.name}.__init__() missing 1 required positional argument: 'on_delete'`);
    }
    if (!options.onDelete?.action) throw new TypeError("on_delete must be callable.");
    this.onDelete = options.onDelete;
  }

  private get target(): Field {
    return this.relatedModel._meta.pk;
  }

  get family(): Field["family"] {
    return this.target.family;
  }

  get columnType(): string {
    return this.target instanceof BigAutoField ? "bigint" : this.target.columnType;
  }

  override get attname(): string {
    return `${this.name}_id`;
  }

  override get valueProperty(): string {
    return this.property.includes("_") ? this.attname : `${this.property}Id`;
  }

  hops(): Hop[] {
    return [hopAlong(this as unknown as ForeignKey, true)];
  }

  override getDefault(): unknown {
    const value = this.hasDefault ? super.getDefault() : null;
    return asRow(value)?.pk ?? value;
  }

  override toPython(value: unknown): unknown {
    return this.target.toPython(value);
  }

  override toParameter(value: unknown): Parameter {
    return this.target.toParameter(value);
  }

  override toStored(value: unknown): Parameter {
    const row = asRow(value);
    if (row?.pk === null) throw new ValueError(`Unsaved model instance ${repr(row)} cannot be used in an ORM query.`);
    return value === "" && this.family !== "text" ? null : super.toStored(row ? row.pk : value);
  }

  override fromColumn(cell: NonNullable<StoredValue>): unknown {
    return this.target.fromColumn(cell);
  }

  protected override validate(value: unknown): void {
    super.validate(value);
    if (value === null) return;
    const { _defaultManager, _meta } = this.relatedModel;
    if (
      _defaultManager
        .filter({ pk: value })
        .filter(this.options.limitChoicesTo ?? {})
        .exists()
    )
      return;
    const params = { model: _meta.verboseName, pk: value, field: this.target.name, value };
    throw this.error("invalid", params, "%(model)s instance with %(field)s %(value)r is not a valid choice.");
  }
}

/** A foreign key that no two rows share, so the way back gives one row: `user.profile`. */
export class OneToOneField<To extends Target = Target, const Null extends boolean = false> extends ForeignKey<
  To,
  Null
> {
  constructor(to: To, options: KeyOptions<Null>) {
    super(to, { ...options, unique: true });
  }

  override get isOneToOne(): boolean {
    return true;
  }
}

export type ManyOptions = RelationOptions<false> & {
  /** A model of your own for the links, when a link has data of its own. */
  through?: Target;
  /** For a relation to `"self"`: whether a link holds in both directions. It does unless this is false. */
  symmetrical?: boolean;
  dbTable?: string;
};

/** Rows linked to any number of rows of another model, through a table of links: `book.tags.add(tag)`. */
export class ManyToManyField<To extends Target = Target> extends RelatedField {
  declare readonly _value: ManyRelatedManager<RowOf<To> & BaseModel>;
  declare readonly options: ManyOptions;
  readonly family = "other";
  /** @internal The link table's keys to this model and to the other. They are set once all models are known. */
  keys!: [near: ForeignKey, far: ForeignKey];
  /** @internal */
  readonly symmetrical: boolean;

  constructor(to: To, options: ManyOptions = {}) {
    super(to, options, ["through", "symmetrical", "dbTable"]);
    this.symmetrical = options.symmetrical ?? to === "self";
  }

  get columnType(): string {
    return "";
  }

  override get hasColumn(): boolean {
    return false;
  }

  override get relatedName(): string | undefined {
    const name = super.relatedName;
    if (this.symmetrical) return `${this.name}_rel_+`;
    return name?.endsWith("+") ? `_${this.model._meta.dbTable}_${this.name}_+` : name;
  }

  /** @internal */
  get ownThrough(): ModelClass | null {
    return this.options.through ? findModel(this.options.through, this.model, this.name) : null;
  }

  hops(): Hop[] {
    return [hopAlong(this.keys[0], false), hopAlong(this.keys[1], true)];
  }

  override valueFromObject(row: BaseModel): BaseModel[] {
    return row.pk === null ? [] : [...(read(row, this.property) as ManyRelatedManager<BaseModel>).all()];
  }
}
