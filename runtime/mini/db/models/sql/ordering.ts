import { FieldError } from "../../../core/exceptions";
import { Expression, F, OrderBy, type OrderOptions } from "../expressions";
import { snakeCase } from "../naming";
import type { Options } from "../options";
import { type Fragment, joined, raw, sameFragment, sql } from "./fragment";
import { findPath } from "./paths";
import type { Query, Selected } from "./query";
import { QueryResolver } from "./resolver";
import { constant, type Scope, type Term } from "./terms";

/** A field's name, with `-` before it for largest first; `?` for a random order; or an expression. */
export type Ordering = string | Expression | OrderBy;

/** `position` counts from 1, and is set when the key is one of the named columns of the result. */
export type SortKey = OrderOptions & { term: Term; position: number | null; descending: boolean };

export function resolveOrdering(query: Query, selection: Selected[]): SortKey[] {
  const resolver = new QueryResolver(query);
  const named = (name: string): Pick<SortKey, "term" | "position"> | null => {
    const index = selection.findIndex(({ alias }) => alias === name || alias === snakeCase(name));
    return index < 0 ? null : { term: (selection[index] as Selected).term, position: index + 1 };
  };
  const keysOf = (item: Ordering, prefix: string, flipped: boolean, passed: Options[]): SortKey[] => {
    if (typeof item !== "string") {
      const { expression, descending, options } = item instanceof Expression ? new OrderBy(item, false) : item;
      const source = expression instanceof F ? new F(prefix + expression.name) : expression;
      const key = (source instanceof F && named(source.name)) || { term: source.resolve(resolver), position: null };
      const nulls = query.reversed ? { nullsFirst: options.nullsLast, nullsLast: options.nullsFirst } : options;
      return [{ ...key, ...nulls, descending: descending !== flipped }];
    }
    if (item === "?") return [{ term: constant(raw("RAND()")), position: null, descending: false }];
    const name = prefix + item.replace(/^-/, "");
    const descending = item.startsWith("-") !== flipped;
    const selected = prefix === "" ? named(name) : null;
    if (selected) return [{ ...selected, descending }];
    // Naming a relation sorts by the related model's own ordering.
    const related = query.findAnnotation(name) ? null : findPath(query.meta, name, []).relation?.relatedModel._meta;
    if (!related || related.ordering.length === 0 || /(_id|(^|__)pk)$/.test(snakeCase(name))) {
      return [{ term: resolver.name(name), position: null, descending }];
    }
    if (passed.includes(related)) throw new FieldError("Infinite loop caused by ordering.");
    return related.ordering.flatMap((inner) => keysOf(inner, `${name}__`, descending, [...passed, related]));
  };
  return (query.orderBy ?? query.meta.ordering).flatMap((item) => keysOf(item, "", query.reversed, []));
}

export function writeOrder(keys: SortKey[], scope: Scope): Fragment {
  const values = keys.map(({ term, position }) => (position === null ? term.write(scope) : raw(String(position))));
  return joined(
    keys.flatMap(({ descending, nullsFirst, nullsLast }, index) => {
      const value = values[index] as Fragment;
      if (values.slice(0, index).some((earlier) => sameFragment(earlier, value))) return [];
      const nulls = nullsFirst ? " NULLS FIRST" : nullsLast ? " NULLS LAST" : "";
      return [sql`${value} ${raw((descending ? "DESC" : "ASC") + nulls)}`];
    }),
  );
}
