import { FieldError } from "../../../core/exceptions";
import { Exception, ValueError } from "../../../python/errors";
import { str } from "../../../python/values";
import type { Expression } from "../expressions";
import { snakeCase } from "../naming";
import type { Options } from "../options";
import type { Q } from "../q";
import { buildCondition } from "./conditions";
import { bound } from "./fragment";
import type { Ordering } from "./ordering";
import { QueryResolver } from "./resolver";
import { writeSelect } from "./select";
import { type RelatedSelection, selectRelated } from "./select-related";
import { Tables } from "./tables";
import { Column, constant, type Term } from "./terms";

/** The query is known to have no row, so it has no SQL. */
class EmptyResultSet extends Exception {}

/** One column of a result. `alias` is its name in the SQL, which a model's own columns do without. */
export type Selected = { name: string; alias: string | null; term: Term };

/** All that a queryset has been told. A queryset changes only its own fresh copy. */
export class Query {
  tables: Tables;
  where: Term[] = [];
  annotations = new Map<string, Term>();
  /** The columns that `values` chose; null when whole rows are wanted. */
  chosen: Selected[] | null = null;
  /** The names that `values` was given. */
  named: readonly string[] | null = null;
  /** A column before the row's own, which tells `prefetchRelated` whose row it is. */
  owner: Selected | null = null;
  groupBy: Term[] | null = null;
  /** Null for the model's own ordering. */
  orderBy: readonly Ordering[] | null = null;
  reversed = false;
  distinct = false;
  low = 0;
  high: number | null = null;
  /** The relations to read in the same query; true for every one that cannot be null. */
  related: readonly string[] | true = [];
  /** Joins that the next filter may share: those that a related manager's own filter made. */
  sticky: ReadonlySet<string> = new Set();

  constructor(readonly meta: Options) {
    this.tables = Tables.startingAt(meta.dbTable);
  }

  copy(): Query {
    const copy: Query = Object.assign(Object.create(Query.prototype), this);
    copy.tables = this.tables.copy();
    copy.sticky = new Set();
    copy.where = [...this.where];
    copy.annotations = new Map(this.annotations);
    return copy;
  }

  get isSliced(): boolean {
    return this.low > 0 || this.high !== null;
  }

  get isOrdered(): boolean {
    return this.orderBy ? this.orderBy.length > 0 : this.meta.ordering.length > 0 && !this.groupBy;
  }

  /** Narrows the window of rows; both ends count from the start of the present window. */
  limit(start: number, end: number | null): void {
    const clamp = (offset: number): number => Math.min(this.low + offset, this.high ?? Number.POSITIVE_INFINITY);
    if (end !== null) this.high = clamp(end);
    this.low = clamp(start);
  }

  /** Returns the joins that the condition used. */
  addFilter(condition: Q, shared: ReadonlySet<string> = new Set()): Set<string> {
    const inner = this.tables.all.filter((table) => !table.outer).map((table) => table.alias);
    const reusable = new Set(shared);
    this.where.push(buildCondition(this, condition, { reusable, filtersRows: true }));
    this.tables.tighten(inner);
    return reusable;
  }

  addAnnotation(name: string, expression: Expression): void {
    if (/['`"\][;\s#]|--|\/\*|\*\//.test(name)) {
      throw new ValueError(
        "Column aliases cannot contain whitespace characters, hashes, control characters, quotation marks, semicolons, or SQL comments.",
      );
    }
    const term = expression.resolve(new QueryResolver(this));
    this.annotations.set(name, term);
    if (this.chosen) this.chosen = [...this.chosen, { name, alias: name, term }];
  }

  /** Groups by whatever is selected now, if anything is aggregated. */
  groupForAggregates(): void {
    if (![...this.annotations.values()].some((term) => term.hasAggregate)) return;
    this.groupBy = (this.chosen ?? this.ownColumns()).flatMap(({ term }) => term.groupingTerms());
  }

  choose(names: readonly string[]): void {
    const resolver = new QueryResolver(this);
    // These passing joins read no column, but they take up the numbers in aliases such as T5.
    if (names.length === 0 || (this.groupBy && !this.chosen))
      for (const { attname } of this.meta.fields) resolver.name(attname);
    this.related = [];
    this.named = names.map(snakeCase);
    this.chosen =
      names.length === 0
        ? [...this.ownColumns(), ...this.annotated()]
        : names.map((name) => ({ name: snakeCase(name), alias: snakeCase(name), term: resolver.name(name) }));
    // Fewer columns must not merge groups that an earlier annotation told apart.
    if (this.groupBy) this.groupBy = [...this.groupBy, ...this.annotated().flatMap(({ term }) => term.groupingTerms())];
  }

  findAnnotation(lookup: string): { term: Term; rest: string[] } | null {
    const names = lookup.split("__");
    for (let length = 1; length <= names.length; length++) {
      const term = this.annotations.get(snakeCase(names.slice(0, length).join("__")));
      if (term) return { term, rest: names.slice(length) };
    }
    return null;
  }

  ownColumns(alias = this.tables.root.alias, meta = this.meta): Selected[] {
    return meta.fields.map((field) => ({ name: field.attname, alias: null, term: new Column(alias, field) }));
  }

  annotated(): Selected[] {
    return [...this.annotations].map(([name, term]) => ({ name, alias: name, term }));
  }

  /** Joins the tables of `selectRelated`, so it is called on a copy. */
  relatedSelections(): RelatedSelection[] {
    return selectRelated(this);
  }

  selection(): Selected[] {
    if (this.chosen) return this.chosen;
    const related = this.relatedSelections().flatMap(({ columns }) => columns);
    return [...(this.owner ? [this.owner] : []), ...this.ownColumns(), ...this.annotated(), ...related];
  }

  terms(): Term[] {
    return [...this.where, ...this.annotations.values()];
  }

  /** A copy without the ordering, unless that decides which rows there are. */
  unordered(): Query {
    const query = this.copy();
    query.related = [];
    if (!query.isSliced) query.orderBy = [];
    return query;
  }

  forExists(): Query {
    const query = this.unordered();
    query.orderBy = [];
    if (!(query.distinct && query.isSliced)) query.chosen = [];
    query.chosen = [...query.selection(), { name: "a", alias: "a", term: constant(bound(1)) }];
    query.limit(0, 1);
    return query;
  }

  forSubquery(): Query {
    const query = this.unordered();
    query.chosen ??= [{ name: "pk", alias: null, term: new Column(query.tables.root.alias, query.meta.pk) }];
    return query;
  }

  /** The SQL with its values filled in, for reading. It is not what is sent: values always travel apart. */
  toString(): string {
    const select = writeSelect(this);
    if (select === null) throw new EmptyResultSet();
    const values = [...select.params];
    return select.text.replace(/%[s%]/g, (mark) => (mark === "%%" ? "%" : str(values.shift())));
  }

  checkAsValue(lookup: string): void {
    const width = this.chosen?.length ?? 1;
    if (lookup === "in" && width !== 1) {
      throw new ValueError(`The QuerySet value for the 'in' lookup must have 1 selected fields (received ${width})`);
    }
    if (lookup === "exact" && (this.high === null || this.high - this.low !== 1)) {
      throw new ValueError("The QuerySet value for an exact lookup must be limited to one result using slicing.");
    }
  }

  checkOrdering(item: Ordering): void {
    if (typeof item === "string") {
      if (item !== "?") new QueryResolver(this.copy()).name(item.replace(/^-/, ""));
    } else if (typeof item !== "object" || item === null || !("resolve" in item || "descending" in item)) {
      throw new FieldError(`Invalid order_by arguments: [${String(item)}]`);
    }
  }
}
