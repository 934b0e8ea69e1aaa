import { tuple } from "../python/values";
import type { Parameter, Result, StoredValue } from "./connection";

/** Runs SQL and hands out the rows of the latest statement. */
export class Cursor {
  /** How many rows the latest write changed; -1 after a SELECT. */
  rowcount = -1;
  /** The key of the latest row that was inserted. */
  lastrowid: number | null = null;
  /** One entry for each column of the result, whose first item is the column's name. */
  description: [name: string, ...null[]][] | null = null;
  #rows: StoredValue[][] = [];
  readonly #run: (sql: string, params: readonly Parameter[] | null) => Result;

  /** @internal */
  constructor(run: (sql: string, params: readonly Parameter[] | null) => Result) {
    this.#run = run;
  }

  /** Write `%s` for each value and pass the values in `params`, so that none of them can become SQL. */
  execute(sql: string, params: readonly Parameter[] | null = null): this {
    const { rows, columns, rowCount, lastRowId } = this.#run(sql, params);
    this.#rows = rows.map((row) => tuple(row));
    this.rowcount = rowCount;
    this.lastrowid = lastRowId;
    this.description = columns.length > 0 ? columns.map((name) => [name, null, null, null, null, null, null]) : null;
    return this;
  }

  /** The next row, or null when there are no more. */
  fetchone(): StoredValue[] | null {
    return this.#rows.shift() ?? null;
  }

  /** All the rows that are left. */
  fetchall(): StoredValue[][] {
    return this.#rows.splice(0);
  }

  /** Forgets the rows that are left. */
  close(): void {
    this.#rows = [];
  }
}
