import { ValueError } from "../../python/errors";
import { connection } from "../connection";
import { Count } from "./aggregates";
import type { BaseModel } from "./base";
import type { Expression } from "./expressions";
import {
  type Conditions,
  type NamedExpressions,
  nameExpressions,
  RefiningQueries,
  refuseIfSliced,
} from "./refining-queries";
import { asRow } from "./row";
import type { FieldName } from "./row-types";
import { writeSelect } from "./sql/select";
import { summarise } from "./sql/summary";

/** `get` reads this many rows at most: enough to say how many too many there are. */
const GET_LIMIT = 21;

/** The methods that run a query and return what it found. */
export abstract class ReadingQueries<Row extends BaseModel, Item> extends RefiningQueries<Row, Item> {
  /** The one row that matches. Throws the model's `DoesNotExist` for none, and `MultipleObjectsReturned` for several. */
  get(...conditions: Conditions<Row>): Item {
    const matching = this.filter(...conditions).derive((query) => {
      if (!query.isSliced) query.orderBy = [];
      query.limit(0, GET_LIMIT);
    });
    const { model, length } = matching;
    if (length === 1) return matching.at(0);
    if (length === 0) throw new model.DoesNotExist(`${model.name} matching query does not exist.`);
    const count = length < GET_LIMIT ? length : `more than ${GET_LIMIT - 1}`;
    throw new model.MultipleObjectsReturned(`get() returned more than one ${model.name} -- it returned ${count}!`);
  }

  /** How many rows there are, counted by the database. */
  count(): number {
    const { fetched, query } = this.source();
    return fetched?.length ?? (summarise(query, [["__count", new Count("*")]]).__count as number);
  }

  /** Whether there is any row. It fetches none. */
  exists(): boolean {
    const { fetched, query } = this.source();
    if (fetched) return fetched.length > 0;
    const select = writeSelect(query.forExists());
    return select !== null && connection.execute(select.text, select.params).rows.length > 0;
  }

  /** Whether this row is among the results. */
  contains(value: Row): boolean {
    const { fetched, query } = this.source();
    const row = asRow(value);
    if (query.chosen) throw new TypeError("Cannot call QuerySet.contains() after .values() or .values_list().");
    if (!row) throw new TypeError("'obj' must be a model instance.");
    if (row._meta !== query.meta) return false;
    if (row.pk === null) throw new ValueError("QuerySet.contains() cannot be used on unsaved objects.");
    return fetched?.some((other) => row.equals(other)) ?? this.filter({ pk: row.pk }).exists();
  }

  /** The first row, or null. Without an ordering, the one with the smallest key. */
  first(): Item | null {
    const source = this.source();
    return [...(source.ordered ? source : this.byKey("first", "pk")).slice(0, 1)][0] ?? null;
  }

  /** The last row, or null. Without an ordering, the one with the largest key. */
  last(): Item | null {
    return [...(this.source().ordered ? this.reverse() : this.byKey("last", "-pk")).slice(0, 1)][0] ?? null;
  }

  private byKey(method: string, key: string): ReturnType<typeof this.orderBy> {
    const { groupBy, meta } = this.source().query;
    if (groupBy && !groupBy.some((term) => term.field === meta.pk)) {
      throw new TypeError(
        `Cannot use QuerySet.${method}() on an unordered queryset performing aggregation. Add an ordering with order_by().`,
      );
    }
    return this.orderBy(key);
  }

  /** The row with the smallest value in these fields. Throws `DoesNotExist` when there is no row. */
  earliest(...fields: FieldName<Row>[]): Item {
    return this.extreme(fields, false);
  }

  /** The row with the largest value in these fields. Throws `DoesNotExist` when there is no row. */
  latest(...fields: FieldName<Row>[]): Item {
    return this.extreme(fields, true);
  }

  private extreme(fields: readonly string[], largest: boolean): Item {
    const { query } = this.source();
    refuseIfSliced(query, "Cannot change a query once a slice has been taken.");
    const names = fields.length > 0 ? fields : query.meta.getLatestBy;
    if (names.length === 0) {
      throw new ValueError(
        "earliest() and latest() require either fields as positional arguments or 'get_latest_by' in the model's Meta.",
      );
    }
    const sorted = this.orderBy(...names);
    return (largest ? sorted.reverse() : sorted).slice(0, 1).get();
  }

  /** Sums up all rows in one object: `aggregate({ total: new Sum("pages") })`. */
  aggregate<Named extends NamedExpressions>(named: Named): Record<keyof Named, unknown>;
  aggregate(...expressions: (Expression | NamedExpressions)[]): Record<string, unknown>;
  aggregate(...expressions: (Expression | NamedExpressions)[]): Record<string, unknown> {
    // Python lists keyword arguments before those that it has to name itself.
    const spelled = expressions.filter((item) => !("resolve" in item));
    const named = nameExpressions("aggregate", [...spelled, ...expressions.filter((item) => !spelled.includes(item))]);
    const results = Object.entries(summarise(this.source().query, named));
    const keys = spelled.flatMap((item) => Object.keys(item));
    return Object.fromEntries(results.map(([name, value], index) => [keys[index] ?? name, value]));
  }

  /** The rows with these keys, or all rows, by key. */
  inBulk(keys?: Iterable<unknown>): Map<unknown, Item> {
    refuseIfSliced(this.source().query, "Cannot use 'limit' or 'offset' with in_bulk().");
    const rows = keys ? this.filter({ pk__in: keys }) : this.all();
    return new Map([...rows].map((row) => [asRow(row)?.pk, row]));
  }
}
