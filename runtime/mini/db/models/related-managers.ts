import { ValueError } from "../../python/errors";
import { equals, isPlainObject, repr } from "../../python/values";
import { atomic } from "../transaction";
import type { BaseModel, Model } from "./base";
import type { ForeignKey, ManyToManyField } from "./fields/related";
import { ReverseRelation } from "./fields/relation";
import { Manager } from "./manager";
import { Q } from "./q";
import { QuerySet } from "./query";
import { altersData, asRow, assign, type ModelClass, newRow, read } from "./row";
import type { RowValues } from "./row-types";

function together(work: () => void): void {
  atomic(work, { savepoint: false });
}

/** The rows at the far end of a relation from one row, `owner`. */
abstract class OwnedManager<Row extends BaseModel> extends Manager<Row> {
  readonly #cacheKey: string;
  readonly #wayBack: string;
  readonly #owner: BaseModel;

  constructor(owner: BaseModel, model: ModelClass, name: string, wayBack: string) {
    super();
    this.attach(model as ModelClass<Row>, "None");
    this.#owner = owner;
    this.#cacheKey = name;
    this.#wayBack = wayBack;
  }

  /** @internal */
  protected related(shareJoins: boolean): QuerySet<Row> {
    const related = this.model._defaultManager.all().derive((query) => {
      const joins = query.addFilter(new Q({ [this.#wayBack]: this.#owner }));
      if (shareJoins) query.sticky = joins;
    });
    related.fetched = (this.#owner._state.cache.get(this.#cacheKey) as Row[] | undefined) ?? null;
    return related;
  }

  /** @internal */
  protected forgetPrefetched(): void {
    this.#owner._state.cache.delete(this.#cacheKey);
  }

  /** @internal */
  protected checked(value: unknown): Row {
    const row = asRow(value);
    if (row?._meta !== this.model._meta)
      throw new TypeError(`'${this.model.name}' instance expected, got ${repr(value)}`);
    return row as Row;
  }
}

/** The rows whose foreign key points to one row: `publisher.bookSet`. */
export class RelatedManager<Row extends BaseModel = Model> extends OwnedManager<Row> {
  /** @internal */
  protected readonly key: ForeignKey;

  /** @internal */
  constructor(
    readonly instance: BaseModel,
    relation: ReverseRelation,
  ) {
    super(instance, relation.relatedModel, relation.name, relation.field.name);
    this.key = relation.field as ForeignKey;
  }

  override getQueryset(): QuerySet<Row> {
    if (this.instance.pk === null) {
      const { objectName } = this.instance._meta;
      throw new ValueError(
        `'${objectName}' instance needs to have a primary key value before this relationship can be used.`,
      );
    }
    return Object.assign(this.related(false), { known: [this.key.name, this.instance] });
  }

  override create(values?: RowValues<Row>): Row {
    this.forgetPrefetched();
    return super.create({ ...values, [this.key.name]: this.instance } as RowValues<Row>);
  }

  override getOrCreate(options: Parameters<Manager<Row>["getOrCreate"]>[0]): [row: Row, created: boolean] {
    return super.getOrCreate({ ...options, [this.key.name]: this.instance });
  }

  /** Points these rows to this one. */
  add(...given: Row[]): void {
    this.forgetPrefetched();
    const rows = given.map((value) => this.checked(value));
    for (const row of rows) {
      assign(row, this.key.property, this.instance);
      if (row._state.adding)
        throw new ValueError(`${repr(row)} instance isn't saved. Use bulk=False or save the object first.`);
    }
    new QuerySet<Model>(this.model as never)
      .filter({ pk__in: rows.map(({ pk }) => pk) })
      .update({ [this.key.name]: this.instance });
  }

  /** Points these rows to this one. Where the key may be null, all other rows are let go. */
  set(rows: Iterable<Row>): void {
    this.add(...rows);
  }
}

/** Where the foreign key may be null, rows can also be let go. */
export class NullableRelatedManager<Row extends BaseModel = Model> extends RelatedManager<Row> {
  /** Sets the key of these rows to null. */
  remove(...given: Row[]): void {
    const rows = given.map((value) => this.checked(value));
    const stranger = rows.find((row) => !equals(read(row, this.key.valueProperty), this.instance.pk));
    if (stranger)
      throw new this.key.relatedModel.DoesNotExist(`${repr(stranger)} is not related to ${repr(this.instance)}.`);
    this.forgetPrefetched();
    this.filter({ pk__in: rows.map(({ pk }) => pk) }).update({ [this.key.name]: null } as RowValues<Row>);
  }

  /** Sets the key of all these rows to null. */
  clear(): void {
    this.forgetPrefetched();
    this.update({ [this.key.name]: null } as RowValues<Row>);
  }

  override set(given: Iterable<Row>): void {
    const rows = [...given];
    together(() => {
      const present = [...this.all()];
      this.remove(...present.filter((row) => !rows.some((other) => row.equals(other))));
      this.add(...rows.filter((row) => !present.some((other) => other.equals(row))));
    });
  }
}

type RowOrKey<Row> = Row | number | string;
type LinkOptions = { throughDefaults?: Record<string, unknown> };

/** The rows linked to one row by a many-to-many field: `book.tags`. Each change is saved at once. */
export class ManyRelatedManager<Row extends BaseModel = Model> extends OwnedManager<Row> {
  readonly #near: ForeignKey;
  readonly #far: ForeignKey;
  readonly #symmetrical: boolean;
  /** The model of the links. */
  readonly through: ModelClass<Model>;

  /** @internal */
  constructor(
    readonly instance: BaseModel,
    field: ManyToManyField,
    reverse: boolean,
  ) {
    const names = [field.name, new ReverseRelation(field).name];
    const [name, wayBack] = (reverse ? names.reverse() : names) as [string, string];
    super(instance, reverse ? field.model : field.relatedModel, name, wayBack);
    [this.#near, this.#far] = reverse ? [field.keys[1], field.keys[0]] : field.keys;
    this.#symmetrical = field.symmetrical;
    this.through = this.#near.model as ModelClass<Model>;
    if (instance.pk === null) {
      throw new ValueError(
        `"${repr(instance)}" needs to have a value for field "${instance._meta.pk.name}" before this many-to-many relationship can be used.`,
      );
    }
  }

  override getQueryset(): QuerySet<Row> {
    return this.related(true);
  }

  #keysOf(values: unknown[]): unknown[] {
    const keyOf = (value: unknown): unknown => {
      if (!asRow(value)) return this.#far.toParameter(value);
      const row = this.checked(value);
      if (row.pk === null)
        throw new ValueError(`Cannot add "${repr(row)}": the value for field "${this.#far.name}" is None`);
      return this.#far.toParameter(row.pk);
    };
    const keys = [...new Set(values.map(keyOf))];
    // Python keeps them in a set, which orders small integers by size. That order gives the links their ids.
    return keys.every((key) => typeof key === "number") ? keys.sort((one, other) => one - other) : keys;
  }

  #directions(): [ForeignKey, ForeignKey][] {
    return this.#symmetrical
      ? [
          [this.#near, this.#far],
          [this.#far, this.#near],
        ]
      : [[this.#near, this.#far]];
  }

  /** Links these rows, given as rows or as keys. A link that exists already is left as it is. */
  add(...args: RowOrKey<Row>[] | [...RowOrKey<Row>[], LinkOptions]): void {
    const { throughDefaults } = (args.find((arg) => isPlainObject(arg)) ?? {}) as LinkOptions;
    const keys = this.#keysOf(args.filter((arg) => !isPlainObject(arg)));
    const links = new QuerySet(this.through);
    const { isLinkTable } = this.through._meta;
    this.forgetPrefetched();
    together(() => {
      for (const [near, far] of this.#directions()) {
        const present = isLinkTable
          ? []
          : [
              ...links
                .filter({ [near.name]: this.instance, [`${far.name}__in`]: keys })
                .valuesList(far.name, { flat: true }),
            ];
        const missing = keys.filter((key) => !present.some((other) => far.toParameter(other) === key));
        const rows = missing.map((key) =>
          newRow(this.through, { ...throughDefaults, [near.attname]: this.instance.pk, [far.attname]: key }),
        );
        links.bulkCreate(rows, { ignoreConflicts: isLinkTable });
      }
    });
  }

  #unlink(keys: unknown[] | null): void {
    const sides = this.#directions().map(([near, far]) =>
      new Q({ [near.name]: this.instance }).and(new Q(keys ? { [`${far.name}__in`]: keys } : {})),
    );
    this.forgetPrefetched();
    new QuerySet(this.through).filter(sides.reduce((all, side) => all.or(side))).delete();
  }

  /** Removes the links to these rows. The rows themselves stay. */
  remove(...rows: RowOrKey<Row>[]): void {
    if (rows.length > 0) this.#unlink(this.#keysOf(rows));
  }

  /** Removes every link. The rows themselves stay. */
  clear(): void {
    this.#unlink(null);
  }

  /** Leaves exactly these rows linked. */
  set(rows: Iterable<RowOrKey<Row>>, options: LinkOptions = {}): void {
    const wanted = [...rows].flatMap((row) => this.#keysOf([row])) as number[];
    together(() => {
      const present = this.#keysOf([...this.valuesList(this.model._meta.pk.attname, { flat: true })]) as number[];
      this.remove(...present.filter((key) => !wanted.includes(key)));
      this.add(...wanted.filter((key, index) => !present.includes(key) || wanted.indexOf(key) < index), options);
    });
  }

  override create(values?: RowValues<Row>): Row {
    const row = super.create(values);
    this.add(row);
    return row;
  }
}

altersData(RelatedManager.prototype, "create", "getOrCreate", "add", "set");
altersData(NullableRelatedManager.prototype, "remove", "clear", "set");
altersData(ManyRelatedManager.prototype, "create", "add", "remove", "clear", "set");
