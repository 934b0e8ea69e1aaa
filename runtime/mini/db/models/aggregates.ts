import { FieldError } from "../../core/exceptions";
import { checkKeywords } from "../../python/keywords";
import { NotSupportedError } from "../errors";
import { Expression, F, type OutputOptions, type Resolver, toExpression, toOperand, Value } from "./expressions";
import type { Field } from "./fields/field";
import { FloatField, IntegerField } from "./fields/numbers";
import { numeric } from "./output-fields";
import type { Q } from "./q";
import { EVERY_ROW, type Fragment, raw, sql } from "./sql/fragment";
import { constant, Term } from "./sql/terms";

export type AggregateOptions = OutputOptions & {
  /** Counts each different value once. */
  distinct?: boolean;
  /** Only rows that meet this condition take part. */
  filter?: Q;
  /** The result when there is no row, in place of null. */
  default?: unknown;
};

/** One value made from many rows, for `aggregate` and `annotate`. */
export abstract class Aggregate extends Expression {
  protected abstract readonly function: string;

  constructor(
    private readonly source: string | Expression,
    private readonly options: AggregateOptions = {},
  ) {
    super();
    const name = new.target.name;
    checkKeywords(`${name}.__init__`, options, ["distinct", "filter", "default", "outputField"]);
    if (options.distinct && (name === "Min" || name === "Max")) throw new TypeError(`${name} does not allow distinct.`);
    if (name === "Count" && (options.default ?? null) !== null) throw new TypeError("Count does not allow default.");
  }

  /** @internal The result's name when it is given none, such as `price__avg`. */
  get defaultAlias(): string | null {
    const source = toOperand(this.source);
    return source instanceof F && source.name !== "*" ? `${source.name}__${this.constructor.name.toLowerCase()}` : null;
  }

  /** @internal What the aggregate gives for a query that cannot have a row. */
  get emptyResult(): unknown {
    return this.function === "COUNT" ? 0 : (this.options.default ?? null);
  }

  protected resultField(source: Field | null): Field | null {
    return source;
  }

  resolve(resolver: Resolver): Term {
    const { distinct, filter, outputField, default: fallback = null } = this.options;
    const source = this.source === "*" ? constant(raw("*")) : toOperand(this.source).resolve(resolver);
    const name = this.constructor.name;
    if (source.hasAggregate) {
      const inner = typeof this.source === "string" ? this.source : this.source.constructor.name;
      throw new FieldError(`Cannot compute ${name}('${inner}'): '${inner}' is an aggregate`);
    }
    if (source.field?.family === "temporal" && (name === "Sum" || name === "Avg")) {
      throw new NotSupportedError(
        "You cannot use Sum, Avg, StdDev, and Variance aggregations on date/time fields in sqlite3 since date/time is saved as text.",
      );
    }
    const field = outputField ?? this.resultField(source.field);
    const parts = filter ? [source, resolver.condition(filter)] : [source];
    const call = ([value, condition = EVERY_ROW]: Fragment[]): Fragment => {
      const plain = sql`${raw(this.function)}(${raw(distinct ? "DISTINCT " : "")}${value as Fragment})`;
      return numeric(field, condition === EVERY_ROW ? plain : sql`${plain} FILTER (WHERE ${condition})`);
    };
    const aggregate = new Term(field, parts, call, "aggregate");
    if (fallback === null) return aggregate;
    const otherwise =
      fallback instanceof Expression || !field ? toExpression(fallback) : new Value(fallback, { outputField: field });
    return new Term(field, [aggregate, otherwise.resolve(resolver)], ([value, other]) =>
      numeric(field, sql`COALESCE(${value as Fragment}, ${other as Fragment})`),
    );
  }
}

/** How many rows have a value: `annotate({ n: new Count("book") })`. */
export class Count extends Aggregate {
  protected readonly function = "COUNT";

  protected override resultField(): Field {
    return new IntegerField();
  }
}

/** The total, or null when there is no row. */
export class Sum extends Aggregate {
  protected readonly function = "SUM";
}

/** The mean, or null when there is no row. */
export class Avg extends Aggregate {
  protected readonly function = "AVG";

  protected override resultField(source: Field | null): Field | null {
    return source?.family === "integer" ? new FloatField() : source;
  }
}

/** The smallest value, or null when there is no row. */
export class Min extends Aggregate {
  protected readonly function = "MIN";
}

/** The largest value, or null when there is no row. */
export class Max extends Aggregate {
  protected readonly function = "MAX";
}
