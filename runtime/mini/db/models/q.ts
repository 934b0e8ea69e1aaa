import { isPlainObject } from "../../python/values";
import { snakeCase } from "./naming";
import type { Connector } from "./sql/terms";

/** Field lookups and their values, such as `{ title__icontains: "sea", pages__gt: 100 }`. */
export type Lookups = Readonly<Record<string, unknown>>;

/** An expression that is true or false, such as `Exists`. */
export type Conditional = { readonly conditional: true };

export type Condition = Q | Conditional | readonly [lookup: string, value: unknown];

/**
 * A condition that can be combined with others. Python's `a | b`, `a & b` and `~a` are `a.or(b)`, `a.and(b)`
 * and `a.not()`.
 *
 *     Book.objects.filter(new Q({ title__icontains: q }).or(new Q({ author__name__icontains: q })))
 */
export class Q {
  /** @internal */
  children: readonly Condition[];
  /** @internal */
  connector: Connector = "AND";
  /** @internal */
  negated = false;

  constructor(...conditions: (Q | Conditional | Lookups)[]) {
    this.children = conditions.flatMap((condition): Condition[] => {
      if (condition instanceof Q || isConditional(condition)) return [condition];
      if (!isPlainObject(condition)) {
        throw new TypeError("A condition must be an object of lookups, such as { pk: 1 }, or a Q.");
      }
      // Django sorts keyword arguments, which decides the order of the SQL.
      return Object.entries(condition).sort(([one], [other]) => (snakeCase(one) < snakeCase(other) ? -1 : 1));
    });
  }

  /** Both conditions must hold. */
  and(other: Q): Q {
    return this.combine("AND", other);
  }

  /** At least one of the conditions must hold. */
  or(other: Q): Q {
    return this.combine("OR", other);
  }

  /** The condition must not hold. */
  not(): Q {
    return Object.assign(new Q(), this, { negated: !this.negated });
  }

  private combine(connector: Connector, other: Q): Q {
    if (!(other instanceof Q)) throw new TypeError("A Q can be combined only with another Q.");
    if (this.children.length === 0) return other;
    if (other.children.length === 0) return this;
    const children = [this, other].flatMap((side) =>
      !side.negated && (side.connector === connector || side.children.length === 1) ? side.children : [side],
    );
    return Object.assign(new Q(), { connector, children });
  }
}

export function isConditional(value: unknown): value is Conditional {
  return typeof value === "object" && value !== null && !Object.hasOwn(value, "conditional") && "conditional" in value;
}
