import { DatabaseError } from "../errors";
import type { Field } from "../models/fields/field";
import type { Options } from "../models/options";
import { quoted } from "../models/sql/fragment";
import type { SqliteDriver } from "./driver";
import { tableStatements } from "./schema";

const quote = (name: string): string => quoted(name).text;
const OLD = quote("table before the edit");

function storedStatements(driver: SqliteDriver, table: string): string[] {
  const { rows } = driver.run("SELECT sql FROM sqlite_master WHERE tbl_name = %s AND sql IS NOT NULL ORDER BY rowid", [
    table,
  ]);
  return rows.map(([sql]) => String(sql));
}

function startingValue(field: Field): unknown {
  const { autoNow, autoNowAdd } = field.options as { autoNow?: boolean; autoNowAdd?: boolean };
  return autoNow || autoNowAdd ? new Date() : field.getDefault();
}

/** Returns what did not fit the new table. */
function rebuild(driver: SqliteDriver, meta: Options, statements: string[]): string[] {
  const table = quote(meta.dbTable);
  const [[counter] = []] = driver.run("SELECT seq FROM sqlite_sequence WHERE name = %s", [meta.dbTable]).rows;
  driver.run(`CREATE TEMP TABLE ${OLD} AS SELECT * FROM ${table}`);
  driver.run(`DROP TABLE ${table}`);
  for (const statement of statements) driver.run(statement);
  if (counter && meta.pk.isAutomatic)
    driver.run("INSERT INTO sqlite_sequence (name, seq) VALUES (%s, %s)", [meta.dbTable, counter]);
  const { rows, columns } = driver.run(`SELECT * FROM ${OLD}`);
  driver.run(`DROP TABLE ${OLD}`);
  const insert = `INSERT INTO ${table} (${meta.fields.map(({ column }) => quote(column)).join(", ")}) VALUES (${meta.fields.map(() => "%s").join(", ")})`;
  const refused = rows.filter((cells) => {
    const values = meta.fields.map((field) => {
      const kept = cells[columns.indexOf(field.column)];
      return kept === undefined || (kept === null && !field.null) ? field.toStored(startingValue(field)) : kept;
    });
    try {
      driver.run(insert, values);
      return false;
    } catch (error) {
      if (error instanceof DatabaseError) return true;
      throw error;
    }
  }).length;
  const dropped =
    refused < rows.length ? columns.filter((name) => !meta.fields.some(({ column }) => column === name)) : [];
  const losses = dropped.map((column) => `the column ${meta.dbTable}.${column}`);
  return refused > 0 ? [...losses, `${refused} of the ${rows.length} rows of ${meta.dbTable}`] : losses;
}

/** Deleting a row that points nowhere may leave others pointing to it, so this goes on until none is left. */
export function dropOrphans(driver: SqliteDriver, models: Options[]): string[] {
  const orphans = models.flatMap(({ dbTable }) => driver.run(`PRAGMA foreign_key_check(${quote(dbTable)})`).rows);
  for (const [table, rowid = null] of orphans)
    driver.run(`DELETE FROM ${quote(String(table))} WHERE rowid = %s`, [rowid]);
  if (orphans.length === 0) return [];
  return [...new Set([...orphans.map(([table]) => String(table)), ...dropOrphans(driver, models)])].sort();
}

export type Migration = { created: string[]; losses: string[] };

/**
 * Makes the tables match the models, and keeps every row that still fits. The table of a model that is gone stays,
 * so that a model which is commented out for a moment does not cost its rows.
 */
export function migrate(driver: SqliteDriver, models: Options[]): Migration {
  const migration: Migration = { created: [], losses: [] };
  for (const meta of models) {
    const [stored, wanted] = [storedStatements(driver, meta.dbTable), tableStatements(meta)];
    if (stored.length === 0) {
      for (const statement of wanted) driver.run(statement);
      migration.created.push(meta.dbTable);
    } else if (stored.join() !== wanted.join()) {
      migration.losses.push(...rebuild(driver, meta, wanted));
    }
  }
  return migration;
}
