import { EVERY_ROW, type Fragment, joined, NO_ROW, quoted, raw, sameFragment, sql, withoutRepeats } from "./fragment";
import { resolveOrdering, writeOrder } from "./ordering";
import type { Query, Selected } from "./query";
import { Junction, type Scope, type Term } from "./terms";

export function scopeOf(query: Query, substitutes: ReadonlyMap<Term, Fragment> = new Map()): Scope {
  return { table: (alias) => (query.tables.get(alias).name === alias ? quoted(alias) : raw(alias)), substitutes };
}

function writeFrom(query: Query, scope: Scope): Fragment {
  const tables = query.tables.needed.map(({ alias, name, via, outer }, index) => {
    const [table, label] = [quoted(name), scope.table(alias)];
    const named = table.text === label.text ? table : sql`${table} ${label}`;
    if (index === 0 || via === null) return named;
    const { key, forward } = via.hop;
    const columns = [quoted(key.column), quoted(key.relatedModel._meta.pk.column)];
    const [near, far] = (forward ? columns : columns.reverse()) as [Fragment, Fragment];
    return sql`${raw(outer ? "LEFT OUTER" : "INNER")} JOIN ${named} ON (${scope.table(via.parent)}.${near} = ${label}.${far})`;
  });
  return joined(tables, " ");
}

/** Conditions on aggregates go to HAVING, with whatever an OR or a NOT ties to them. */
function splitConditions(query: Query): { where: Junction; having: Junction } {
  const { parts } = new Junction("AND", query.where);
  return {
    where: new Junction(
      "AND",
      parts.filter((part) => !part.hasAggregate),
    ),
    having: new Junction(
      "AND",
      parts.filter((part) => part.hasAggregate),
    ),
  };
}

function writeGroups(terms: Term[], selection: Selected[], scope: Scope): Fragment[] {
  const positions = selection.map(({ term, alias }) => (alias === null ? null : term.write(scope)));
  return withoutRepeats(
    terms.map((term) => {
      const written = term.write(scope);
      const position = positions.findLastIndex((other) => other !== null && sameFragment(other, written));
      return position < 0 ? written : raw(String(position + 1));
    }),
  );
}

type Placement = { makeScope?: (query: Query) => Scope; nested?: boolean };

/** The SELECT for a query, or null when it is certain to have no row. */
export function writeSelect(source: Query, { makeScope = scopeOf, nested = false }: Placement = {}): Fragment | null {
  // Ordering joins tables too, and must leave no trace in a query that is ordered anew later.
  const query = source.copy();
  const selection = query.selection();
  const ordering = resolveOrdering(query, selection);
  const scope = makeScope(query);
  const { where, having } = splitConditions(query);
  const [rowTest, groupTest] = [where.write(scope), having.write(scope)];
  if (rowTest === NO_ROW || groupTest === NO_ROW || query.high === query.low) return null;

  const unnamed = ordering.filter(({ position }) => position === null).map(({ term }) => term);
  const values = selection.map(({ term }) => term.write(scope));
  // SQL can sort distinct rows only by what it selects, so the sort keys take part in telling rows apart.
  const sortKeys = withoutRepeats(query.distinct ? unnamed.map((term) => term.write(scope)) : []).filter(
    (key) => !values.some((value) => sameFragment(value, key)),
  );
  // An enclosing query must not see those keys, so one more SELECT picks the wanted columns by name.
  const hidesKeys = nested && sortKeys.length > 0;
  const names = selection.map(({ alias }, index) => alias ?? (hidesKeys ? `col${index + 1}` : null));
  const columns = [
    ...values.map((value, index) => (names[index] ? sql`${value} AS ${quoted(names[index])}` : value)),
    ...sortKeys,
  ];

  const clauses = [
    sql`SELECT ${raw(query.distinct ? "DISTINCT " : "")}${joined(columns)} FROM ${writeFrom(query, scope)}`,
  ];
  if (rowTest !== EVERY_ROW) clauses.push(sql`WHERE ${rowTest}`);
  if (query.groupBy) {
    const mentioned = [
      ...selection.map(({ term }) => term),
      ...(query.orderBy || query.distinct ? unnamed : []),
      ...having.parts,
    ];
    const groups = writeGroups(
      [...query.groupBy, ...mentioned.flatMap((term) => term.groupingTerms())],
      selection,
      scope,
    );
    if (groups.length > 0) clauses.push(sql`GROUP BY ${joined(groups)}`);
  }
  if (groupTest !== EVERY_ROW) clauses.push(sql`HAVING ${groupTest}`);
  const sorted = ordering.length > 0 && !(query.groupBy && query.orderBy === null);
  if (sorted) clauses.push(sql`ORDER BY ${writeOrder(ordering, scope)}`);
  if (query.isSliced) {
    clauses.push(raw(`LIMIT ${query.high === null ? -1 : query.high - query.low}`));
    if (query.low > 0) clauses.push(raw(`OFFSET ${query.low}`));
  }
  if (!hidesKeys) return joined(clauses, " ");
  const wanted = names.map((name) => sql`"subquery".${quoted(name as string)}`);
  return sql`SELECT ${joined(wanted)} FROM (${joined(clauses, " ")}) subquery`;
}
