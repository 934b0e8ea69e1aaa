import type { Field } from "../models/fields/field";
import type { Options } from "../models/options";
import { quoted } from "../models/sql/fragment";

const quote = (name: string): string => quoted(name).text;

function columnDefinition(field: Field): string {
  const name = quote(field.column);
  const target = field.isRelation() ? field.relatedModel._meta : null;
  const check = field.check(name);
  return [
    `${name} ${field.columnType}`,
    field.null ? "NULL" : "NOT NULL",
    field.primaryKey ? "PRIMARY KEY" : field.unique && "UNIQUE",
    check && `CHECK (${check})`,
    field.isAutomatic && "AUTOINCREMENT",
    target && `REFERENCES ${quote(target.dbTable)} (${quote(target.pk.column)}) DEFERRABLE INITIALLY DEFERRED`,
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * The statements that make a model's table. The indexes are Django's too, because the index that SQLite
 * picks decides the order of the rows of a query that has no ordering.
 */
export function tableStatements(meta: Options): string[] {
  const columnsOf = (names: readonly string[]): string[] => names.map((name) => meta.concreteField(name).column);
  const index = (kind: string, columns: string[], suffix = ""): string =>
    `CREATE ${kind} ${quote([meta.dbTable, ...columns].join("_") + suffix)} ON ${quote(meta.dbTable)} (${columns.map(quote).join(", ")})`;
  const constraints = meta.constraints.map(
    ({ name, fields }) => `CONSTRAINT ${quote(name)} UNIQUE (${columnsOf(fields).map(quote).join(", ")})`,
  );
  const fields = meta.columnOrder?.map((name) => meta.concreteField(name)) ?? meta.fields;
  return [
    `CREATE TABLE ${quote(meta.dbTable)} (${[...fields.map(columnDefinition), ...constraints].join(", ")})`,
    ...meta.uniqueTogether.map((names) => index("UNIQUE INDEX", columnsOf(names), "_uniq")),
    ...meta.fields
      .filter((field) => field.dbIndex && !field.unique)
      .map((field) => index("INDEX", [field.column], "_idx")),
    ...meta.indexes.map(({ fields: names }) =>
      index("INDEX", columnsOf(names.map((name) => name.replace(/^-/, ""))), "_meta"),
    ),
  ];
}
