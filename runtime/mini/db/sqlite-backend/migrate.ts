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

/** Returns how many rows did not fit the new table. */
function rebuild(driver: SqliteDriver, meta: Options, statements: string[]): number {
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
  return rows.filter((cells) => {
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
}

/** Deleting a row that points nowhere may leave others pointing to it, so this goes on until none is left. */
function dropOrphans(driver: SqliteDriver, tables: string[], lost: Map<string, number>): void {
  const orphans = tables.flatMap((table) => driver.run(`PRAGMA foreign_key_check(${quote(table)})`).rows);
  for (const [table, rowid] of orphans) {
    const { rowCount } = driver.run(`DELETE FROM ${quote(String(table))} WHERE rowid = %s`, [rowid ?? null]);
    lost.set(String(table), (lost.get(String(table)) ?? 0) + rowCount);
  }
  if (orphans.length > 0) dropOrphans(driver, tables, lost);
}

/**
 * Makes the tables match the models, and keeps every row that still fits. The table of a model that is gone stays,
 * so that a model which is only half typed, or commented out for a moment, does not cost its rows.
 * Returns a line for each table that lost rows.
 */
export function migrate(driver: SqliteDriver, models: Options[]): string[] {
  const lost = new Map<string, number>();
  driver.run("PRAGMA foreign_keys = OFF");
  for (const meta of models) {
    const [stored, wanted] = [storedStatements(driver, meta.dbTable), tableStatements(meta)];
    if (stored.length === 0) for (const statement of wanted) driver.run(statement);
    else if (stored.join() !== wanted.join()) lost.set(meta.dbTable, rebuild(driver, meta, wanted));
  }
  if (lost.size > 0)
    dropOrphans(
      driver,
      models.map(({ dbTable }) => dbTable),
      lost,
    );
  driver.run("PRAGMA foreign_keys = ON");
  return [...lost]
    .filter(([, count]) => count > 0)
    .map(
      ([table, count]) =>
        `The models changed, and ${count === 1 ? "1 row" : `${count} rows`} of ${table} no longer fitted and could not be kept.`,
    );
}
