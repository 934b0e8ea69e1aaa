import { FieldError } from "../../../core/exceptions";
import { OuterTerm } from "../conditional-expressions";
import type { Resolver } from "../expressions";
import type { Q } from "../q";
import { buildCondition } from "./conditions";
import { findPath, reach, unknownKeyword } from "./paths";
import type { Query } from "./query";
import { subqueryTerm } from "./subquery";
import type { Term } from "./terms";
import { findTransform, transform } from "./transforms";

/** Resolves names against one query, and joins the tables that they need. */
export class QueryResolver implements Resolver {
  constructor(
    readonly query: Query,
    /** The joins to many rows that may be shared; null for all. */
    readonly reusable: Set<string> | null = null,
    /** Every table that a resolved name passed through. */
    readonly passed = new Set<string>(),
  ) {}

  name(name: string): Term {
    const annotated = this.query.findAnnotation(name);
    if (annotated) return annotated.rest.reduce((term, part) => transform(term, part), annotated.term);
    const path = findPath(this.query.meta, name, this.query.annotations.keys());
    const { column, passed } = reach(this.query.tables, path, this.reusable);
    for (const alias of passed.slice(0, passed.indexOf(column.alias) + 1)) this.passed.add(alias);
    return path.rest.reduce<Term>((term, part) => {
      const result = findTransform(term, part);
      if (result) return result;
      if (path.relation) throw unknownKeyword(part, path.relation.relatedModel._meta, this.query.annotations.keys());
      throw new FieldError(`Cannot resolve keyword '${part}' into field. Join on '${path.target.name}' not permitted.`);
    }, column);
  }

  /** A condition inside an expression picks among rows without removing any, so it leaves the joins as they are. */
  condition(condition: Q): Term {
    return buildCondition(this.query, condition, { reusable: this.reusable, filtersRows: false });
  }

  subquery(query: Query, shape: "value" | "exists"): Term {
    const outside = query
      .terms()
      .flatMap((term) => term.walk())
      .filter((term) => term instanceof OuterTerm);
    return subqueryTerm(query, shape, new Map(outside.map((term) => [term, this.name(term.name)])));
  }
}
