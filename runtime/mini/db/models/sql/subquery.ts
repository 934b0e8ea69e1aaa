import { OuterTerm } from "../conditional-expressions";
import { bound, type Fragment, raw, sql } from "./fragment";
import type { Query } from "./query";
import { writeSelect } from "./select";
import { type Scope, Term } from "./terms";

class SubqueryTerm extends Term {
  /** How many levels of subqueries lie inside this one. */
  height = 0;
}

/** A SELECT inside another. `outside` maps its references to the enclosing query onto that query's terms. */
export function subqueryTerm(source: Query, shape: "value" | "exists", outside: ReadonlyMap<Term, Term>): Term {
  const query = shape === "exists" ? source.forExists() : source.forSubquery();
  const inside = query.terms().flatMap((term) => term.walk());
  const height = Math.max(-1, ...inside.map((term) => (term instanceof SubqueryTerm ? term.height : -1))) + 1;
  // Tables are renamed U0, U1… so that they hide none of the enclosing query's, which has a later letter.
  const prefix = "UVWXYZ"[height] ?? `A${height}_`;
  const write = (written: Fragment[]): Fragment => {
    const substitutes = new Map(
      [...outside].map(([term, meaning], index) => {
        const text = written[index] as Fragment;
        // A reference that is handed on gets its brackets from the query that resolves it.
        return [term, meaning instanceof OuterTerm ? text : sql`(${text})`];
      }),
    );
    const makeScope = ({ tables }: Query): Scope => ({
      table: (alias) => raw(`${prefix}${tables.all.findIndex((table) => table.alias === alias)}`),
      substitutes,
    });
    const select = writeSelect(query, { makeScope, nested: true });
    if (select === null) return shape === "exists" ? bound(false) : EMPTY_SUBQUERY;
    return shape === "exists" ? sql`EXISTS(${select})` : sql`(${select})`;
  };
  const field = shape === "value" ? (query.selection()[0]?.term.field ?? null) : null;
  return Object.assign(new SubqueryTerm(field, [...outside.values()], write, "subquery"), { height });
}

/** What stands for a subquery that cannot have a row. */
export const EMPTY_SUBQUERY: Fragment = raw("NULL");
