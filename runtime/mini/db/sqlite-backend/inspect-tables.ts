import { LIMITS } from "../../../protocol/limits";
import type { Cell, Table } from "../../../protocol/state";
import type { StoredValue } from "../connection";
import type { Options } from "../models/options";
import { quoted } from "../models/sql/fragment";
import type { SqliteDriver } from "./driver";

function shown(value: StoredValue): Cell {
  if (value instanceof Uint8Array)
    return `x'${Array.from(value, (byte) => byte.toString(16).padStart(2, "0")).join("")}'`;
  return typeof value === "bigint" ? String(value) : value;
}

/** The project's own tables, then Django's, each group by name. */
export function inspectTables(driver: SqliteDriver, models: Options[]): Table[] {
  const namesOf = (own: boolean): string[] =>
    models
      .filter((meta) => /^(auth|django)_/.test(meta.dbTable) !== own)
      .map((meta) => meta.dbTable)
      .sort();
  return [...namesOf(true), ...namesOf(false)].map((name) => {
    const table = quoted(name).text;
    const { rows, columns } = driver.run(`SELECT * FROM ${table} ORDER BY rowid LIMIT ${LIMITS.tableRows}`);
    const rowCount = Number(driver.run(`SELECT COUNT(*) FROM ${table}`).rows[0]?.[0]);
    return { name, columns, rows: rows.map((row) => row.map(shown)), rowCount };
  });
}
