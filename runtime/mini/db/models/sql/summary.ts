import { connection } from "../../connection";
import { Aggregate } from "../aggregates";
import type { Expression } from "../expressions";
import { type Fragment, joined, quoted, sql } from "./fragment";
import type { Query, Selected } from "./query";
import { QueryResolver } from "./resolver";
import { scopeOf, writeSelect } from "./select";
import { Column, readCell, Term } from "./terms";

/** Lets an aggregate be taken over an annotation that is itself one, by seeing it as a column of an inner SELECT. */
class SummaryResolver extends QueryResolver {
  readonly references = new Map<Term, Selected>();

  override name(name: string): Term {
    const annotated = this.query.findAnnotation(name);
    if (!annotated || annotated.rest.length > 0) return super.name(name);
    const selected = this.query.annotated().find(({ term }) => term === annotated.term) as Selected;
    const reference = new Term(selected.term.field, [], (_, scope) => selected.term.write(scope));
    this.references.set(reference, selected);
    return reference;
  }
}

/** Rows that are sliced, distinct or grouped must be settled by an inner SELECT before they are summed up. */
function overSubquery(query: Query, terms: Term[], references: Map<Term, Selected>): Fragment | null {
  const inner = query.unordered();
  const key = new Column(inner.tables.root.alias, inner.meta.pk);
  const used = [...references.values()];
  const isUsed = ({ term }: Selected): boolean => used.some((reference) => reference.term === term);
  const isAnnotation = ({ name }: Selected): boolean => inner.annotations.has(name);
  let columns = inner.selection();
  if (!inner.distinct) {
    if (inner.groupBy && !inner.chosen) inner.groupBy = [key];
    const matters = (column: Selected): boolean =>
      isUsed(column) || (inner.groupBy !== null && column.term.groupingTerms().length > 0);
    columns = columns.filter((column) => (isAnnotation(column) ? matters(column) : inner.chosen !== null));
  }
  columns = [...columns, ...used.filter(({ term }) => !columns.some((column) => column.term === term))];
  const substitutes = new Map<Term, Fragment>([...references].map(([term, { name }]) => [term, quoted(name)]));
  const read = terms.flatMap((term) => term.walk()).filter((term) => term instanceof Column);
  const aliases = new Map<string, string>();
  for (const column of read) {
    const identity = `${column.alias}.${column.target.column}`;
    const alias = aliases.get(identity) ?? `__col${aliases.size + 1}`;
    if (!aliases.has(identity)) columns.push({ name: alias, alias, term: column });
    aliases.set(identity, alias);
    substitutes.set(column, quoted(alias));
  }
  if (columns.length === 0) columns.push({ name: "pk", alias: null, term: key });
  let unnamed = 0;
  inner.chosen = columns.map((column) => ({ ...column, alias: column.alias ?? `col${++unnamed}` }));
  const select = writeSelect(inner, { nested: true });
  const scope = scopeOf(inner, substitutes);
  return select && sql`SELECT ${joined(terms.map((term) => term.write(scope)))} FROM (${select}) subquery`;
}

/** Runs `aggregate`, and `count`, which is one. */
export function summarise(source: Query, wanted: [string, Expression][]): Record<string, unknown> {
  const query = source.copy();
  const resolver = new SummaryResolver(query);
  const selected = wanted.map(([name, expression]) => {
    const term = expression.resolve(resolver);
    if (!term.hasAggregate) throw new TypeError(`${name} is not an aggregate expression`);
    return { name, alias: name, term };
  });
  if (selected.length === 0) return {};
  const terms = selected.map(({ term }) => term);
  const readsSubquery = [...resolver.references.values()].some(({ term }) =>
    term.walk().some(({ kind }) => kind === "subquery"),
  );
  const select =
    query.groupBy || query.isSliced || query.distinct || readsSubquery
      ? overSubquery(query, terms, resolver.references)
      : writeSelect(Object.assign(query.unordered(), { chosen: selected }));
  if (select === null) {
    return Object.fromEntries(
      wanted.map(([name, value]) => [name, value instanceof Aggregate ? value.emptyResult : null]),
    );
  }
  const [row = []] = connection.execute(select.text, select.params).rows;
  return Object.fromEntries(selected.map(({ name, term }, index) => [name, readCell(term, row[index] ?? null)]));
}
