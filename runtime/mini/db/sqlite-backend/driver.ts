import type { Database, SqlJsStatic, SqlValue, Statement } from "sql.js";
import { OverflowError } from "../../python/errors";
import { narrowInt } from "../../python/numbers";
import type { Driver, Parameter, Result, StoredValue } from "../connection";
import { IntegrityError, OperationalError, ProgrammingError } from "../errors";
import { formatDateTime } from "../stored-time";
import { addFunctions } from "./functions";

const INTEGER_LIMIT = 2n ** 63n;
const READS_ONLY = /^\s*(SELECT|PRAGMA|BEGIN|COMMIT|ROLLBACK|SAVEPOINT|RELEASE)\b/i;

/** sql.js binds text as a C string, and a number beyond 32 bits as a float, so those go in with a cast. */
function binding(value: Parameter | undefined): [placeholder: string, value: SqlValue] {
  if (value === null || value === undefined) return ["?", null];
  if (typeof value === "boolean") return ["?", Number(value)];
  if (typeof value === "bigint" || (Number.isSafeInteger(value) && Math.abs(value as number) >= 2 ** 31)) {
    const whole = BigInt(value as number | bigint);
    if (whole >= INTEGER_LIMIT || whole < -INTEGER_LIMIT) {
      throw new OverflowError("Python int too large to convert to SQLite INTEGER");
    }
    return ["CAST(? AS INTEGER)", String(whole)];
  }
  if (typeof value === "number" || value instanceof Uint8Array) return ["?", value];
  const text = value instanceof Date ? formatDateTime(value) : String(value);
  return text.includes("\0") ? ["CAST(? AS TEXT)", new TextEncoder().encode(text)] : ["?", text];
}

function withPlaceholders(sql: string, params: readonly Parameter[]): [string, SqlValue[]] {
  const values: SqlValue[] = [];
  const text = sql.replace(/%[s%]/g, (mark) => {
    if (mark === "%%") return "%";
    const [placeholder, value] = binding(params[values.length]);
    values.push(value);
    return placeholder;
  });
  if (values.length !== params.length) {
    throw new ProgrammingError(
      `Incorrect number of bindings supplied. The current statement uses ${values.length}, and there are ${params.length} supplied.`,
    );
  }
  return [text, values];
}

type ExactStatement = Statement & {
  get(params: null, config: { useBigInt: boolean }): StoredValue[];
  getBlob(column: number): Uint8Array;
};

const textDecoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Text is read again as bytes, because sql.js would cut it at a NUL and drop a byte-order mark. */
function readRow(statement: ExactStatement): StoredValue[] {
  return statement.get(null, { useBigInt: true }).map((value, column) => {
    if (typeof value === "bigint") return narrowInt(value);
    return typeof value === "string" ? textDecoder.decode(statement.getBlob(column)) : value;
  });
}

function translate(error: unknown): Error {
  const message = error instanceof Error ? error.message : String(error);
  if (/constraint failed|datatype mismatch/.test(message)) return new IntegrityError(message);
  const failure = new OperationalError(message);
  if (!message.startsWith("no such table: app_")) return failure;
  return Object.assign(failure, { advice: "A model gets its table when `models.ts` exports it." });
}

/** One SQLite database, held in memory. */
export class SqliteDriver implements Driver {
  /** Whether anything may have been written since the last `export`. */
  changed = false;
  private readonly database: Database;

  constructor(sqlite: SqlJsStatic, image: Uint8Array | null) {
    // sql.js writes into the array that it is given.
    this.database = new sqlite.Database(image?.slice());
    this.configure();
  }

  run(sql: string, params: readonly Parameter[] | null = null): Result {
    const [text, values] = params === null ? [sql, []] : withPlaceholders(sql, params);
    const writes = !READS_ONLY.test(text);
    this.changed ||= writes;
    let statement: Statement | undefined;
    try {
      statement = this.database.prepare(text);
      if (
        params === null &&
        text
          .slice(text.indexOf(statement.getSQL()) + statement.getSQL().length)
          .replace(/--.*/g, "")
          .trim()
      ) {
        throw new ProgrammingError("You can only execute one statement at a time.");
      }
      statement.bind(values);
      const rows: StoredValue[][] = [];
      while (statement.step()) rows.push(readRow(statement as ExactStatement));
      const lastRowId = writes ? Number(this.database.exec("SELECT last_insert_rowid()")[0]?.values[0]?.[0]) : 0;
      return {
        rows,
        columns: statement.getColumnNames(),
        rowCount: writes ? this.database.getRowsModified() : -1,
        lastRowId,
      };
    } catch (error) {
      throw error instanceof ProgrammingError ? error : translate(error);
    } finally {
      statement?.free();
    }
  }

  export(): Uint8Array {
    const image = this.database.export();
    // Exporting closes the connection and opens a new one.
    this.configure();
    this.changed = false;
    return image;
  }

  close(): void {
    this.database.close();
  }

  private configure(): void {
    this.database.run("PRAGMA foreign_keys = ON");
    addFunctions(this.database);
  }
}
