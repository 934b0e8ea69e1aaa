import type { StoredValue } from "../../connection";
import type { Field } from "../fields/field";
import { EVERY_ROW, type Fragment, joined, NO_ROW, quoted, sql } from "./fragment";

/** How the tables and outside references of one SELECT are written. */
export type Scope = {
  table(alias: string): Fragment;
  /** What stands in place of a term: a column of an inner SELECT, or a column of the enclosing one. */
  substitutes: ReadonlyMap<Term, Fragment>;
};

/** A piece of a query whose names are all resolved. Terms never change, so copies of a query share them. */
export class Term {
  constructor(
    /** Decides how a result is read and how a value compared with it is prepared. */
    readonly field: Field | null,
    readonly parts: readonly Term[],
    private readonly combine: (parts: Fragment[], scope: Scope) => Fragment,
    readonly kind: "plain" | "aggregate" | "constant" | "subquery" = "plain",
  ) {}

  write(scope: Scope): Fragment {
    const substitute = scope.substitutes.get(this);
    if (substitute) return substitute;
    return this.combine(this.writeParts(scope), scope);
  }

  protected writeParts(scope: Scope): Fragment[] {
    return this.parts.map((part) => part.write(scope));
  }

  get hasAggregate(): boolean {
    return this.kind === "aggregate" || this.parts.some((part) => part.hasAggregate);
  }

  /** This term and all that it is made of. */
  walk(): Term[] {
    return [this, ...this.parts.flatMap((part) => part.walk())];
  }

  /** What a grouped query must group by before it may mention this term. */
  groupingTerms(): Term[] {
    if (this.kind === "aggregate" || this.kind === "constant") return [];
    return this.hasAggregate ? this.parts.flatMap((part) => part.groupingTerms()) : [this];
  }
}

export class Column extends Term {
  constructor(
    readonly alias: string,
    readonly target: Field,
    field: Field = target,
  ) {
    super(field, [], (_, scope) => sql`${scope.table(alias)}.${quoted(target.column)}`);
  }
}

export function constant(fragment: Fragment, field: Field | null = null): Term {
  return new Term(field, [], () => fragment, "constant");
}

export function wrapped(term: Term, field: Field | null, write: (inner: Fragment) => Fragment): Term {
  return new Term(field, [term], ([inner]) => write(inner as Fragment));
}

export type Connector = "AND" | "OR";

const OUTCOMES: Record<Connector, { decisive: Fragment; neutral: Fragment }> = {
  AND: { decisive: NO_ROW, neutral: EVERY_ROW },
  OR: { decisive: EVERY_ROW, neutral: NO_ROW },
};

/** Conditions joined by AND or OR. Those whose outcome is known without the database drop out. */
export class Junction extends Term {
  constructor(
    readonly connector: Connector,
    conditions: readonly Term[],
    readonly negated = false,
  ) {
    const flat = conditions.flatMap((condition) =>
      condition instanceof Junction &&
      !condition.negated &&
      (condition.connector === connector || condition.parts.length === 1)
        ? condition.parts
        : [condition],
    );
    super(null, flat, (parts) => {
      const { decisive, neutral } = OUTCOMES[connector];
      const open = parts.filter((part) => part !== neutral);
      const known = parts.includes(decisive) ? decisive : open.length === 0 ? neutral : null;
      if (known) return (known === NO_ROW) === negated ? EVERY_ROW : NO_ROW;
      const text = joined(open, ` ${connector} `);
      if (negated) return sql`NOT (${text})`;
      return open.length > 1 ? sql`(${text})` : text;
    });
  }

  /** Django stops at the condition that decides, so a fault in a later one goes unseen. */
  protected override writeParts(scope: Scope): Fragment[] {
    const written: Fragment[] = [];
    for (const part of this.parts) {
      written.push(part.write(scope));
      if (written.at(-1) === OUTCOMES[this.connector].decisive) break;
    }
    return written;
  }
}

export function readCell(term: Term, cell: StoredValue): unknown {
  if (cell === null || term.field === null) return cell;
  return term instanceof Column ? term.field.fromColumn(cell) : term.field.fromComputed(cell);
}
