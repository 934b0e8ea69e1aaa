import { FieldError } from "../../../core/exceptions";
import { ValueError } from "../../../python/errors";
import { connection, type Result } from "../../connection";
import { Expression } from "../expressions";
import type { Field } from "../fields/field";
import type { Options } from "../options";
import type { Q } from "../q";
import { bound, EVERY_ROW, type Fragment, joined, NO_ROW, quoted, raw, sql } from "./fragment";
import { Query } from "./query";
import { QueryResolver } from "./resolver";
import { scopeOf } from "./select";
import { subqueryTerm } from "./subquery";
import { Column, Junction, type Term, wrapped } from "./terms";

/** A write that fails spoils the transaction around it, even if the caller catches the exception. */
function write(compose: () => Fragment | null): Result | null {
  try {
    const statement = compose();
    return statement && connection.execute(statement.text, statement.params);
  } catch (error) {
    if (connection.inAtomicBlock) connection.needsRollback = true;
    throw error;
  }
}

/** UPDATE and DELETE cannot join, so a condition on other tables goes into a subquery. */
function whereClause(query: Query): Fragment | null {
  const scope = scopeOf(query);
  const own = query.tables.needed.length === 1 && !query.where.some((term) => term.hasAggregate);
  const test = new Junction("AND", query.where).write(scope);
  if (test === NO_ROW || query.high === query.low) return null;
  if (own) return test === EVERY_ROW ? raw("") : sql` WHERE ${test}`;
  const keys = subqueryTerm(Object.assign(query.copy(), { chosen: null, distinct: false }), "value", new Map());
  return sql` WHERE ${new Column(query.tables.root.alias, query.meta.pk).write(scope)} IN ${keys.write(scope)}`;
}

/** In an UPDATE, Django puts even a lone condition in brackets. */
class AssignmentResolver extends QueryResolver {
  override condition(condition: Q): Term {
    return wrapped(super.condition(condition), null, (inner) =>
      /^(NOT )?\(/.test(inner.text) ? inner : sql`(${inner})`,
    );
  }
}

function newValue(query: Query, field: Field, value: unknown): Fragment {
  if (!(value instanceof Expression)) {
    const stored = field.toStored(value);
    return stored === null ? raw("NULL") : bound(stored);
  }
  const copy = query.copy();
  const term = value.resolve(new AssignmentResolver(copy));
  if (term.walk().some((part) => part instanceof Column && part.alias !== copy.tables.root.alias)) {
    throw new FieldError("Joined field references are not permitted in this query");
  }
  if (term.hasAggregate) throw new FieldError(`Aggregate functions are not allowed in this query (${field.name}).`);
  return term.write(scopeOf(copy));
}

export function updateRows(query: Query, values: [Field, unknown][]): number {
  const compose = (): Fragment | null => {
    const assignments = values.map(([field, value]) => sql`${quoted(field.column)} = ${newValue(query, field, value)}`);
    const where = values.length > 0 ? whereClause(query) : null;
    return where && sql`UPDATE ${quoted(query.meta.dbTable)} SET ${joined(assignments)}${where}`;
  };
  return write(compose)?.rowCount ?? 0;
}

export function deleteRows(query: Query): number {
  const where = whereClause(query);
  return write(() => where && sql`DELETE FROM ${quoted(query.meta.dbTable)}${where}`)?.rowCount ?? 0;
}

function insertedValue(meta: Options, field: Field, value: unknown): Fragment {
  if (!(value instanceof Expression)) return bound(field.toStored(value));
  const query = new Query(meta);
  const term = value.resolve(new QueryResolver(query));
  if (term.walk().some((part) => part instanceof Column)) {
    const shown = String(value).replace(/F\((\w+)\)/g, `Col(${meta.dbTable}, ${meta.label}.$1)`);
    throw new ValueError(
      `Failed to insert expression "${shown}" on ${meta.label}.${field.name}. F() expressions can only be used to update, not to insert.`,
    );
  }
  return term.write(scopeOf(query));
}

/** Returns the keys that the database chose, when the model's key is automatic and no conflict is ignored. */
export function insertRows(
  meta: Options,
  fields: readonly Field[],
  rows: unknown[][],
  ignoreConflicts = false,
): unknown[] {
  const table = quoted(meta.dbTable);
  const columns = fields.length > 0 ? fields : [meta.pk];
  const tupleOf = (row: unknown[]): Fragment => {
    const cells = fields.map((field, index) => insertedValue(meta, field, row[index]));
    return sql`(${cells.length > 0 ? joined(cells) : raw("NULL")})`;
  };
  const verb = raw(ignoreConflicts ? "INSERT OR IGNORE" : "INSERT");
  const returning =
    meta.pk.isAutomatic && !ignoreConflicts ? sql` RETURNING ${table}.${quoted(meta.pk.column)}` : raw("");
  const names = joined(columns.map((field) => quoted(field.column)));
  const result = write(() => sql`${verb} INTO ${table} (${names}) VALUES ${joined(rows.map(tupleOf))}${returning}`);
  return result?.rows.map(([key]) => key) ?? [];
}
