import { settings } from "../conf";
import { repr } from "../python/values";
import { clip, currentSource, record, unrecorded } from "../trace";
import { importModule } from "../utils/module_loading";
import { OperationalError, TransactionManagementError } from "./errors";
import { Cursor } from "./sql-cursor";

/** A value as SQLite gives it back. */
export type StoredValue = string | number | bigint | Uint8Array | null;
/** Any other object, such as a `Decimal`, is bound as its text. */
export type Parameter = StoredValue | boolean | object;

export type Result = {
  rows: StoredValue[][];
  columns: string[];
  /** How many rows a write changed. */
  rowCount: number;
  lastRowId: number;
};

export interface Driver {
  run(sql: string, params: readonly Parameter[] | null): Result;
}

type Execute = (sql: string, params: readonly Parameter[] | null) => Result;
/** Sees each statement, and runs it by calling `execute`. */
export type ExecuteWrapper = (execute: Execute, sql: string, params: readonly Parameter[] | null) => Result;

class Connection {
  #wrappers: ExecuteWrapper[] = [];
  /** @internal */
  driver: Driver | null = null;
  /** Whether `transaction.atomic` is running. */
  inAtomicBlock = false;
  /** @internal */
  needsRollback = false;
  readonly vendor = "sqlite";

  /** @internal */
  get isOpen(): boolean {
    return this.driver !== null;
  }

  /** For SQL that you write yourself: `connection.cursor().execute("SELECT … WHERE id = %s", [id]).fetchall()`. */
  cursor(): Cursor {
    return new Cursor((sql, params) => this.execute(sql, params));
  }

  /** Passes every statement that `work` runs through `wrapper`, for example to count them. */
  executeWrapper<Value>(wrapper: ExecuteWrapper, work: () => Value): Value {
    this.#wrappers.push(wrapper);
    try {
      return work();
    } finally {
      this.#wrappers.pop();
    }
  }

  /** @internal Runs one statement, whose parameters are written `%s`, and shows it in the trace. */
  execute(sql: string, params: readonly Parameter[] | null = null): Result {
    const wrapped = this.#wrappers.reduceRight<Execute>(
      (inner, wrapper) => (text, values) => wrapper(inner, text, values),
      (text, values) => this.#run(text, values),
    );
    return wrapped(sql, params);
  }

  #run(sql: string, params: readonly Parameter[] | null): Result {
    const driver = this.driver ?? this.unopened();
    record(() => ({
      kind: "sql",
      sql,
      params: (params ?? []).map((value) => clip(repr(value))),
      source: currentSource(),
    }));
    if (this.needsRollback) {
      // With DEBUG on, Django quotes the parameters for its log even now, which fails on an integer that is too large.
      if (settings.DEBUG && params?.length) driver.run(`SELECT ${params.map(() => "QUOTE(%s)").join()}`, params);
      throw new TransactionManagementError(
        "An error occurred in the current transaction. You can't execute queries until the end of the 'atomic' block.",
      );
    }
    return driver.run(sql, params);
  }

  /** @internal */
  quietly<Value>(work: () => Value): Value {
    return unrecorded(work);
  }

  private unopened(): never {
    // If SQLite has not been downloaded, asking for it makes the engine fetch it and start the request again.
    importModule("django.db.subsystem");
    const advice = "The tables are made after `settings` and `models` have run. Move this query into a view.";
    throw Object.assign(new OperationalError("The database is not open yet."), { advice });
  }
}

/** The connection to the project's SQLite database. */
export const connection: Connection = new Connection();
