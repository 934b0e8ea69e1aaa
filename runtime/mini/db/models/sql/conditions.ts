import { FieldError } from "../../../core/exceptions";
import { OuterRef, OuterTerm } from "../conditional-expressions";
import { Expression, F } from "../expressions";
import type { Options } from "../options";
import { type Condition, Q } from "../q";
import { type Fragment, NO_ROW, sql } from "./fragment";
import { buildLookup, isNull } from "./lookups";
import { findPath, type Path, reach } from "./paths";
import { Query } from "./query";
import { relatedValue } from "./related-values";
import { QueryResolver } from "./resolver";
import { subqueryTerm } from "./subquery";
import { Column, constant, Junction, Term } from "./terms";

type Setting = {
  reusable: Set<string> | null;
  /** True for a WHERE clause, where the condition decides the kind of each join. */
  filtersRows: boolean;
};

/** `under` is true anywhere below a NOT, and `now` when the NOTs above do not cancel out. */
type Negation = { under: boolean; now: boolean };

/** `requires` holds the joins that must find a row for the condition to be true. */
type Built = { term: Term; requires: Iterable<string> };

export function buildCondition(query: Query, condition: Q, setting: Setting): Term {
  return buildGroup(query, condition, setting, { under: false, now: false }).term;
}

function buildGroup(query: Query, group: Q, setting: Setting, outer: Negation): Built {
  const negation = { under: outer.under || group.negated, now: outer.now !== group.negated };
  const built = group.children.map((child) => buildChild(query, child, setting, negation));
  const terms = built.map(({ term }) => term).filter((term) => !(term instanceof Junction && term.parts.length === 0));
  const term = new Junction(group.connector, terms, group.negated && terms.length > 0);
  if (!setting.filtersRows) return { term, requires: [] };

  // A join may be INNER when every way of meeting the condition needs it.
  const needs = built.map(({ requires }) => new Set(requires));
  const mentioned = [...new Set(needs.flatMap((aliases) => [...aliases]))];
  const allMustHold = (group.connector === "AND") !== negation.now;
  const requires = mentioned.filter((alias) => allMustHold || needs.every((aliases) => aliases.has(alias)));
  query.tables.loosen(mentioned.filter((alias) => !requires.includes(alias)));
  query.tables.tighten(requires);
  return { term, requires };
}

function buildChild(query: Query, child: Condition, setting: Setting, negation: Negation): Built {
  if (child instanceof Q) return buildGroup(query, child, setting, negation);
  const resolver = new QueryResolver(query, setting.reusable);
  if (child instanceof Expression) return { term: child.resolve(resolver), requires: [] };
  const [lookup, given] = child as readonly [string, unknown];
  if (!lookup) throw new FieldError("Cannot parse keyword query ''");

  const annotated = query.findAnnotation(lookup);
  if (annotated) {
    const value = resolveValue(given, resolver, annotated.rest);
    return { term: buildLookup(annotated.term, annotated.rest, value, null).term, requires: [] };
  }
  const path = findPath(query.meta, lookup, query.annotations.keys());
  const value = resolveValue(path.relation ? relatedValue(path.relation, given) : given, resolver, path.rest);
  if (negation.under && setting.filtersRows && path.hops.some((hop) => hop.many)) {
    return { term: someRelatedRow(resolver, path, lookup, given), requires: [] };
  }
  const { column, passed } = reach(query.tables, path, setting.reusable);
  const { term, wantsNull } = buildLookup(column, path.rest, value, path.relation);
  if (wantsNull !== null) {
    return { term, requires: wantsNull === negation.now ? [...resolver.passed, ...passed] : [] };
  }
  if (!negation.now) return { term, requires: [...resolver.passed, ...passed] };

  // NOT (NULL = 1) is NULL, which would drop the very rows that `exclude` should keep.
  const nullable = [
    ...(column.target.null || query.tables.get(column.alias).outer ? [column] : []),
    ...(value instanceof Column && value.target.null ? [value] : []),
  ];
  return { term: new Junction("AND", [term, ...nullable.map((side) => isNull(side, false))]), requires: [] };
}

function resolveValue(value: unknown, resolver: QueryResolver, lookups: string[]): unknown {
  if (value instanceof Expression) return value.resolve(resolver);
  if (Array.isArray(value)) return value.map((item) => resolveValue(item, resolver, []));
  const query = (value as { query?: unknown } | null)?.query;
  if (!(query instanceof Query)) return value ?? null;
  query.checkAsValue(lookups.at(-1) ?? "exact");
  return resolver.subquery(query, "value");
}

/**
 * Under a NOT, a join to many rows would keep a row for each related row that does not match.
 * So the question is asked of a subquery: is there any related row that matches?
 */
function someRelatedRow(outer: QueryResolver, path: Path, lookup: string, value: unknown): Term {
  const inner = new Query(outer.query.meta);
  const innerValue = value instanceof F ? new OuterRef(value.name) : value;
  inner.addFilter(new Q({ [lookup]: innerValue }));
  const toOne = path.hops.findIndex((hop) => hop.many);
  const firstMany = path.hops[toOne] as Path["hops"][number];
  const aliases = inner.tables.follow(path.hops.slice(0, toOne + 1), null);
  const [parent, child] = aliases.slice(-2).map((alias) => inner.tables.get(alias));
  const parentKey = firstMany.key.relatedModel._meta.pk;
  const mayBeMissing = aliases.slice(0, -1).some((alias) => inner.tables.get(alias).outer);
  const start = child?.outer
    ? new Column(parent?.alias as string, parentKey)
    : new Column(child?.alias as string, firstMany.key);
  const kept = tablesReadBy(innerValue, inner.meta, path.rest);
  for (const alias of aliases.slice(0, aliases.indexOf(start.alias))) inner.tables.get(alias).needed = kept.has(alias);

  // When this call of `filter` has joined that table already, the subquery is about the same related row.
  const sameRow = outer.reusable?.has(start.alias) ? start.target.model._meta.pk : null;
  const outerKey = (reusable: Set<string> | null): Column =>
    reach(outer.query.tables, { hops: path.hops.slice(0, toOne), target: parentKey }, reusable).column;
  // The joins that only tie the subquery to its row are not offered for sharing: a later subquery's table of the
  // same alias would be taken for one of them.
  const [left, right] = sameRow
    ? [new Column(start.alias, sameRow), new Column(start.alias, sameRow)]
    : [start, outerKey(null)];
  const link = constant(NO_ROW);
  inner.where.push(new Term(null, [left, link], ([one, other]) => sql`${one as Fragment} = ${other as Fragment}`));

  const references = inner.terms().flatMap((term) => term.walk());
  // The caller's own `OuterRef` means the query around theirs, so it is handed on unresolved.
  const resolve = (name: string): Term => (value instanceof OuterRef ? new OuterTerm(name) : outer.name(name));
  const outside = new Map<Term, Term>(
    references.flatMap((term) => (term instanceof OuterTerm ? [[term, resolve(term.name)]] : [])),
  );
  const exists = subqueryTerm(inner, "exists", outside.set(link, right));
  return mayBeMissing ? new Junction("OR", [exists, isNull(outerKey(outer.reusable), true)]) : exists;
}

/** The aliases that a value such as `F("pages").plus(1)` needs in a new query, where it is resolved before all else. */
function tablesReadBy(value: unknown, meta: Options, lookups: string[]): Set<string> {
  const query = new Query(meta);
  const readsColumn = [resolveValue(value, new QueryResolver(query), lookups)]
    .flat()
    .some((item) => item instanceof Term && item.walk().some((term) => term instanceof Column));
  return new Set(readsColumn ? query.tables.needed.map(({ alias }) => alias) : []);
}
