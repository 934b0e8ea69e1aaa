import { IndexError, NotInMini, ValueError } from "../../python/errors";
import { allowSubscripts } from "../../python/subscripts";
import { getSlice, py, repr, typeName } from "../../python/values";
import type { BaseModel } from "./base";
import { type Deleted, deleteWithDependants } from "./collect-deletions";
import { fetchItems, fetchKeysOnly, type Shape } from "./fetch-rows";
import { prefetch } from "./prefetch-related";
import { refuseIfSliced } from "./refining-queries";
import { altersData, type ModelClass } from "./row";
import { Query } from "./sql/query";
import { WritingQueries } from "./writing-queries";

const SHOWN_ROWS = 20;

function checkIndex(index: unknown): void {
  if (!Number.isInteger(index))
    throw new TypeError(`QuerySet indices must be integers or slices, not ${typeName(index)}.`);
  if ((index as number) < 0) throw new ValueError("Negative indexing is not supported.");
}

/**
 * A query that has not run yet. It runs when you first loop over it, spread it or read its `length`,
 * and then keeps its rows.
 */
export class QuerySet<Row extends BaseModel = BaseModel, Item = Row> extends WritingQueries<Row, Item> {
  /** `rows[0]` fetches that one row. It throws `IndexError` past the end. */
  readonly [index: number]: Item;
  /** @internal */
  fetched: Item[] | null = null;
  /** @internal */
  prefetches: readonly string[] = [];
  /** @internal A related manager's own row, which the results are told of so that they need not fetch it. */
  known: [field: string, row: BaseModel] | null = null;
  #shape: Shape = "row";

  constructor(
    readonly model: ModelClass<Row>,
    /** What will be sent to the database. `String(books.query)` shows it. */
    readonly query: Query = new Query(model._meta),
  ) {
    super();
  }

  /** @internal */
  static asManager(): never {
    throw new NotInMini("QuerySet.asManager()");
  }

  protected source(): QuerySet<Row, Item> {
    return this;
  }

  /** @internal */
  derive(change?: (query: Query) => unknown, shape = this.#shape): QuerySet<Row, Item> {
    const derived = new (this.constructor as typeof QuerySet)<Row, Item>(this.model, this.query.copy());
    derived.#shape = shape;
    derived.prefetches = this.prefetches;
    derived.known = this.known;
    change?.(derived.query);
    return derived;
  }

  #items(): Item[] {
    if (this.fetched) return this.fetched;
    const items = fetchItems(this.query, this.#shape);
    if (this.#shape === "row") {
      if (this.known) for (const row of items as BaseModel[]) row._state.cache.set(...this.known);
      prefetch(items as BaseModel[], this.prefetches);
    }
    this.fetched = items as Item[];
    return this.fetched;
  }

  /** @internal */
  keysOnly(): BaseModel[] {
    return fetchKeysOnly(this.query);
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.#items()[Symbol.iterator]();
  }

  /** Runs the query and gives the rows without keeping them. */
  iterator(): Iterable<Item> {
    return this.all()[Symbol.iterator]() as IterableIterator<Item>;
  }

  /** Python's `len()`: fetches every row. To count them without that, use `count()`. */
  get length(): number {
    return this.#items().length;
  }

  /** Whether the rows come in a defined order. */
  get ordered(): boolean {
    return this.query.isOrdered;
  }

  /** Python's `queryset[index]`. Throws `IndexError` past the end. */
  at(index: number): Item {
    checkIndex(index);
    const items = this.slice(index, index + 1).#items();
    if (items.length === 0) throw new IndexError("list index out of range");
    return items[0] as Item;
  }

  /** Python's `queryset[start:end]`, which becomes LIMIT and OFFSET. */
  slice(start = 0, end: number | null = null): QuerySet<Row, Item> {
    checkIndex(start);
    checkIndex(end ?? 0);
    const part = this.derive((query) => query.limit(start, end));
    part.fetched = this.fetched?.slice(start, end ?? undefined) ?? null;
    return part;
  }

  /** Runs the query, and returns an array of what `change` makes of each row. */
  map<Result>(change: (item: Item, index: number) => Result): Result[] {
    return this.#items().map((item, index) => change(item, index));
  }

  /** Runs the query, and calls `visit` with each row. */
  forEach(visit: (item: Item, index: number) => void): void {
    this.map(visit);
  }

  /** Deletes these rows and what cascades from them. Returns how many went, in all and for each model. */
  delete(): Deleted {
    refuseIfSliced(this.query, "Cannot use 'limit' or 'offset' with delete().");
    if (this.query.chosen) throw new TypeError("Cannot call delete() after .values() or .values_list()");
    this.fetched = null;
    return deleteWithDependants(new QuerySet<BaseModel>(this.model, this.query.unordered()));
  }

  override toString(): string {
    const items: unknown[] = [...this.slice(0, SHOWN_ROWS + 1)];
    if (items.length > SHOWN_ROWS) items[SHOWN_ROWS] = "...(remaining elements truncated)...";
    return `<${this.constructor.name} ${repr(items)}>`;
  }

  /** @internal */
  [py.repr](): string {
    return this.toString();
  }

  /** @internal */
  [py.peek](): string {
    return `<QuerySet of ${this.model.name}>`;
  }

  /** @internal */
  [py.len](): number {
    return this.length;
  }

  /** @internal */
  [py.getitem](index: unknown): Item {
    return this.at(index as number);
  }

  /** @internal */
  [py.slice](start: number | null, stop: number | null, step: number | null): unknown {
    const part = this.slice(start ?? 0, stop);
    return step === null && !this.fetched ? part : getSlice([...part], null, null, step);
  }
}

altersData(QuerySet.prototype, "delete");
allowSubscripts(QuerySet.prototype);
