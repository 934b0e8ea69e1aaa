import { ValueError } from "../../python/errors";
import { Expression, type OutputOptions, outputOf, type Resolver, toOperand } from "./expressions";
import { BooleanField } from "./fields/plain";
import { numeric } from "./output-fields";
import { type Lookups, Q } from "./q";
import { type Fragment, joined, sql } from "./sql/fragment";
import type { Query } from "./sql/query";
import { Term, wrapped } from "./sql/terms";

/** One branch of a `Case`: `new When({ stock: 0, then: new Value("sold out") })`. */
export class When {
  /** @internal */
  readonly condition: Q;
  /** @internal */
  readonly result: Expression;

  constructor(...args: [...Q[], Lookups]) {
    const { then: result = null, ...lookups } = args.at(-1) as Lookups;
    this.condition = new Q(...args.slice(0, -1), lookups);
    if (this.condition.children.length === 0) {
      throw new TypeError("When() supports a Q object, a boolean expression, or lookups as a condition.");
    }
    this.result = toOperand(result);
  }
}

type CaseOptions = OutputOptions & { default?: unknown };

/** The result of the first `When` that holds, or `default`. */
export class Case extends Expression {
  private readonly branches: When[];
  private readonly options: CaseOptions;

  constructor(...args: When[] | [...When[], CaseOptions]) {
    super();
    this.branches = (args as unknown[]).filter((arg) => arg instanceof When);
    this.options = (args.find((arg) => !(arg instanceof When)) ?? {}) as CaseOptions;
  }

  resolve(resolver: Resolver): Term {
    const pairs = this.branches.map((branch) => [
      resolver.condition(branch.condition),
      branch.result.resolve(resolver),
    ]);
    const otherwise = toOperand(this.options.default ?? null).resolve(resolver);
    if (pairs.length === 0) return otherwise;
    const field = outputOf([...pairs.map((pair) => pair[1] as Term), otherwise], this.options.outputField);
    return new Term(field, [...pairs.flat(), otherwise], (parts) => {
      const part = (index: number): Fragment => parts.at(index) as Fragment;
      const branches = pairs.map((_, index) => sql`WHEN ${part(2 * index)} THEN ${part(2 * index + 1)}`);
      return numeric(field, sql`CASE ${joined(branches, " ")} ELSE ${part(-1)} END`);
    });
  }
}

/** Stands for a column of the enclosing query until the subquery is placed in one. */
export class OuterTerm extends Term {
  constructor(readonly name: string) {
    super(null, [], () => {
      throw new ValueError("This queryset contains a reference to an outer query and may only be used in a subquery.");
    });
  }
}

/** Inside a `Subquery` or `Exists`, a field of the enclosing query's row. */
export class OuterRef extends Expression {
  constructor(readonly name: string) {
    super();
  }

  resolve(): Term {
    return new OuterTerm(this.name);
  }
}

/** The single value that another queryset gives. */
export class Subquery extends Expression {
  constructor(
    private readonly queryset: { query: Query },
    private readonly options: OutputOptions = {},
  ) {
    super();
  }

  resolve(resolver: Resolver): Term {
    const term = resolver.subquery(this.queryset.query, "value");
    return this.options.outputField ? wrapped(term, this.options.outputField, (inner) => inner) : term;
  }
}

/** Whether another queryset has any row. It can be passed to `filter` or `annotate`. */
export class Exists extends Expression {
  constructor(private readonly queryset: { query: Query }) {
    super();
  }

  get conditional(): true {
    return true;
  }

  /** Python's `~`. */
  not(): Q {
    return new Q(this).not();
  }

  resolve(resolver: Resolver): Term {
    return wrapped(resolver.subquery(this.queryset.query, "exists"), new BooleanField(), (inner) => inner);
  }
}
