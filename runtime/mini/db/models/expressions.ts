import { FieldError } from "../../core/exceptions";
import { ValueError } from "../../python/errors";
import type { Field } from "./fields/field";
import { commonField, fieldOfArithmetic, fieldOfValue, numeric } from "./output-fields";
import type { Q } from "./q";
import { bound, type Fragment, sql } from "./sql/fragment";
import type { Query } from "./sql/query";
import { constant, Term, wrapped } from "./sql/terms";

/** Turns names into the columns of one query. */
export interface Resolver {
  name(name: string): Term;
  condition(condition: Q): Term;
  subquery(query: Query, shape: "value" | "exists"): Term;
}

export type OrderOptions = { nullsFirst?: boolean; nullsLast?: boolean };
export type OutputOptions = { outputField?: Field };

/** A value that the database works out for each row. */
export abstract class Expression {
  /** @internal */
  abstract resolve(resolver: Resolver): Term;

  /** Python's `+`. */
  plus(other: unknown): Expression {
    return new Arithmetic(this, "+", toExpression(other));
  }

  /** Python's `-`. */
  minus(other: unknown): Expression {
    return new Arithmetic(this, "-", toExpression(other));
  }

  /** Python's `*`. */
  times(other: unknown): Expression {
    return new Arithmetic(this, "*", toExpression(other));
  }

  /** Python's `/`. The database drops the remainder when both sides are integers. */
  dividedBy(other: unknown): Expression {
    return new Arithmetic(this, "/", toExpression(other));
  }

  /** Python's `%`. */
  modulo(other: unknown): Expression {
    return new Arithmetic(this, "%%", toExpression(other));
  }

  /** For `orderBy`: smallest first. */
  asc(options: OrderOptions = {}): OrderBy {
    return new OrderBy(this, false, options);
  }

  /** For `orderBy`: largest first. */
  desc(options: OrderOptions = {}): OrderBy {
    return new OrderBy(this, true, options);
  }
}

/** An expression with a direction, made by `asc()` and `desc()`. */
export class OrderBy {
  constructor(
    readonly expression: Expression,
    readonly descending: boolean,
    readonly options: OrderOptions = {},
  ) {
    if (options.nullsFirst && options.nullsLast)
      throw new ValueError("nulls_first and nulls_last are mutually exclusive");
  }
}

/** A field of the row, read by the database: `update({ stock: new F("stock").minus(1) })`. */
export class F extends Expression {
  constructor(readonly name: string) {
    super();
  }

  resolve(resolver: Resolver): Term {
    return resolver.name(this.name);
  }

  override toString(): string {
    return `F(${this.name})`;
  }
}

/** A fixed value, where a string would be taken for a field's name. */
export class Value extends Expression {
  constructor(
    readonly value: unknown,
    private readonly options: OutputOptions = {},
  ) {
    super();
  }

  resolve(): Term {
    const field = this.options.outputField ?? fieldOfValue(this.value);
    if (this.value === null || field === null) return constant(sql`NULL`, field);
    return constant(numeric(field, bound(field.toParameter(this.value))), field);
  }

  override toString(): string {
    return `Value(${String(this.value)})`;
  }
}

class Arithmetic extends Expression {
  constructor(
    private readonly left: Expression,
    private readonly operator: string,
    private readonly right: Expression,
  ) {
    super();
  }

  resolve(resolver: Resolver): Term {
    const [left, right] = [this.left.resolve(resolver), this.right.resolve(resolver)];
    const field = fieldOfArithmetic(left.field, right.field);
    const operator = { text: this.operator, params: [] };
    return new Term(field, [left, right], (parts) => {
      const [one, other] = parts as [Fragment, Fragment];
      return numeric(field, sql`(${one} ${operator} ${other})`);
    });
  }

  override toString(): string {
    return `${this.left} ${this.operator} ${this.right}`;
  }
}

/** Says which type an expression has, where its parts do not settle that. */
export class ExpressionWrapper extends Expression {
  constructor(
    private readonly expression: Expression,
    private readonly options: Required<OutputOptions>,
  ) {
    super();
  }

  resolve(resolver: Resolver): Term {
    const field = this.options.outputField;
    return wrapped(this.expression.resolve(resolver), field, (inner) => numeric(field, inner));
  }
}

export function toExpression(value: unknown): Expression {
  return value instanceof Expression ? value : new Value(value);
}

/** The argument of a database function, where a string names a field. */
export function toOperand(value: unknown): Expression {
  return typeof value === "string" ? new F(value) : toExpression(value);
}

export function outputOf(terms: readonly Term[], given: Field | undefined): Field | null {
  if (given) return given;
  const fields = terms.flatMap((term) => term.field ?? []);
  const odd = fields.find((field) => commonField(fields[0] as Field, field) === null);
  if (odd) {
    const names = `${fields[0]?.constructor.name}, ${odd.constructor.name}`;
    throw new FieldError(`Expression contains mixed types: ${names}. You must set output_field.`);
  }
  return fields[0] ?? null;
}
