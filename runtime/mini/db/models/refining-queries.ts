import { ValueError } from "../../python/errors";
import { checkKeywords } from "../../python/keywords";
import { isPlainObject, repr } from "../../python/values";
import { NotSupportedError } from "../errors";
import { Aggregate } from "./aggregates";
import type { BaseModel } from "./base";
import { Expression, type OrderBy } from "./expressions";
import { snakeCase } from "./naming";
import { type Conditional, Q } from "./q";
import type { QuerySet } from "./query";
import type { FieldName, RowLookups } from "./row-types";
import { NO_ROW } from "./sql/fragment";
import type { Query } from "./sql/query";
import { constant } from "./sql/terms";

export type Conditions<Row> = (Q | Conditional | RowLookups<Row>)[];
export type NamedExpressions = Record<string, Expression>;

export function nameExpressions(method: string, given: (Expression | NamedExpressions)[]): [string, Expression][] {
  const named = given.flatMap((item): [string, Expression][] => {
    if (isPlainObject(item))
      return Object.entries(item as NamedExpressions).map(([name, value]) => [snakeCase(name), value]);
    if (!(item instanceof Expression)) return [["", item]] as never;
    const alias = item instanceof Aggregate ? item.defaultAlias : null;
    if (alias) return [[snakeCase(alias), item]];
    throw new TypeError(`Complex ${method === "annotate" ? "annotations" : "aggregates"} require an alias`);
  });
  const others = named.filter(([, value]) => !(value instanceof Expression)).map(([, value]) => String(value));
  if (others.length > 0) throw new TypeError(`QuerySet.${method}() received non-expression(s): ${others.join(", ")}.`);
  return named;
}

export function refuseIfSliced(query: Query, message: string): void {
  if (query.isSliced) throw new TypeError(message);
}

/** The methods that return a new queryset. None of them runs a query. */
export abstract class RefiningQueries<Row extends BaseModel, Item> {
  /** @internal */
  protected abstract source(): QuerySet<Row, Item>;

  /** Every row. */
  all(): QuerySet<Row, Item> {
    return this.source().derive();
  }

  /** No row at all. */
  none(): QuerySet<Row, Item> {
    return this.source().derive((query) => query.where.push(constant(NO_ROW)));
  }

  /** The rows that meet every condition: `filter({ title__icontains: "sea", pages__gt: 100 })`. */
  filter(...conditions: Conditions<Row>): QuerySet<Row, Item> {
    return this.narrowed(new Q(...conditions));
  }

  /** The rows that do not meet all of these conditions together. */
  exclude(...conditions: Conditions<Row>): QuerySet<Row, Item> {
    return this.narrowed(new Q(...conditions).not());
  }

  private narrowed(condition: Q): QuerySet<Row, Item> {
    const source = this.source();
    if (condition.children.length === 0) return source.derive();
    refuseIfSliced(source.query, "Cannot filter a query once a slice has been taken.");
    return source.derive((query) => query.addFilter(condition, source.query.sticky));
  }

  /** Sorts by these fields, in place of any earlier order. `"-pages"` puts the largest first. */
  orderBy(...fields: (FieldName<Row> | Expression | OrderBy)[]): QuerySet<Row, Item> {
    return this.source().derive((query) => {
      refuseIfSliced(query, "Cannot reorder a query once a slice has been taken.");
      for (const field of fields) query.checkOrdering(field);
      query.orderBy = fields;
    });
  }

  /** The same rows in the opposite order. */
  reverse(): QuerySet<Row, Item> {
    return this.source().derive((query) => {
      refuseIfSliced(query, "Cannot reverse a query once a slice has been taken.");
      query.reversed = !query.reversed;
    });
  }

  /** Drops repeated rows, which a filter across a relation to many rows can produce. */
  distinct(...fields: never[]): QuerySet<Row, Item> {
    if (fields.length > 0) throw new NotSupportedError("DISTINCT ON fields is not supported by this database backend");
    return this.source().derive((query) => {
      refuseIfSliced(query, "Cannot create distinct fields once a slice has been taken.");
      query.distinct = true;
    });
  }

  /** On other databases, locks the rows until the transaction ends. SQLite locks the whole file, so it adds nothing. */
  selectForUpdate(): QuerySet<Row, Item> {
    return this.all();
  }

  /** Fetches the rows behind these foreign keys in the same query, so that reading them later costs none. */
  selectRelated(...fields: (FieldName<Row> | null)[]): QuerySet<Row, Item> {
    return this.source().derive((query) => {
      if (query.chosen) throw new TypeError("Cannot call select_related() after .values() or .values_list()");
      if (fields.length === 0) query.related = true;
      else
        query.related =
          fields[0] === null ? [] : [...(query.related === true ? [] : query.related), ...(fields as string[])];
    });
  }

  /** Fetches the rows behind these relations with one more query for each, in place of one for each row. */
  prefetchRelated(...relations: (FieldName<Row> | null)[]): QuerySet<Row, Item> {
    const derived = this.source().derive();
    derived.prefetches = relations[0] === null ? [] : [...derived.prefetches, ...(relations as string[])];
    return derived;
  }

  /** Adds a computed value to each row: `annotate({ bookCount: new Count("book") })`. */
  annotate<Named extends NamedExpressions>(named: Named): QuerySet<Row, Item & Record<keyof Named, unknown>>;
  annotate(...expressions: (Expression | NamedExpressions)[]): QuerySet<Row, Item & Record<string, unknown>>;
  annotate(...expressions: (Expression | NamedExpressions)[]): unknown {
    const named = nameExpressions("annotate", expressions);
    return this.source().derive((query) => {
      const taken = query.named ? new Set(query.named) : query.meta.lookupNames();
      for (const [name, expression] of named) {
        if (taken.has(name)) throw new ValueError(`The annotation ${repr(name)} conflicts with a field on the model.`);
        query.addAnnotation(name, expression);
      }
      if (named.some(([name]) => query.annotations.get(name)?.hasAggregate)) query.groupForAggregates();
    });
  }

  /** Plain objects in place of rows, with these fields or with all. The keys are spelled as in Django. */
  values(...fields: (FieldName<Row> | NamedExpressions)[]): QuerySet<Row, Record<string, unknown>> {
    const computed = fields.filter((field) => typeof field !== "string") as NamedExpressions[];
    const source = computed.length > 0 ? this.annotate(...computed) : this.source();
    const names = fields.flatMap((field) => (typeof field === "string" ? [field] : Object.keys(field)));
    return source.derive((query) => query.choose(names), "object") as never;
  }

  /** Arrays of these fields in place of rows. With `{ flat: true }` and one field, the bare values. */
  valuesList(field: FieldName<Row>, options: { flat: true }): QuerySet<Row, unknown>;
  valuesList(...fields: FieldName<Row>[]): QuerySet<Row, unknown[]>;
  valuesList(...args: (string | { flat?: boolean })[]): unknown {
    const names = args.filter((arg) => typeof arg === "string");
    const options = args.find((arg) => typeof arg !== "string") ?? {};
    checkKeywords("QuerySet.valuesList", options, ["flat"], ["named"]);
    if (options.flat && names.length > 1) {
      throw new TypeError("'flat' is not valid when values_list is called with more than one field.");
    }
    return this.source().derive((query) => query.choose(names), options.flat ? "flat" : "array");
  }
}
