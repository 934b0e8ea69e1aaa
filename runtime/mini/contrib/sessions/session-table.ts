import { settings } from "../../conf";
import { connection, type Parameter, type Result } from "../../db/connection";
import { formatDateTime, parseStoredDateTime } from "../../db/stored-time";
import { atomic } from "../../db/transaction";
import { RuntimeError } from "../../python/errors";

export type SessionRow = { key: string; data: string; expires: Date };

// The statements are those that Django's ORM writes, because the trace shows them.
const TABLE = '"django_session"';
const KEY = `${TABLE}."session_key"`;
const EXPIRES = `${TABLE}."expire_date"`;
const SELECT = `SELECT ${KEY}, ${TABLE}."session_data", ${EXPIRES} FROM ${TABLE}`;

function execute(sql: string, params: Parameter[]): Result {
  if (settings.INSTALLED_APPS.includes("django.contrib.sessions")) return connection.execute(sql, params);
  throw new RuntimeError(
    "Model class django.contrib.sessions.models.Session doesn't declare an explicit app_label and isn't in an application in INSTALLED_APPS.",
  );
}

function select(condition: string, params: string[]): SessionRow[] {
  return execute(`${SELECT} ${condition}`, params).rows.map(([key, data, expires]) => ({
    key: String(key),
    data: String(data),
    expires: parseStoredDateTime(String(expires)),
  }));
}

function write(sql: string, params: string[]): number {
  return atomic(() => execute(sql, params).rowCount);
}

export const sessionTable = {
  all: (): SessionRow[] => select("ORDER BY rowid", []),

  findLive: (key: string | null): SessionRow | undefined =>
    key === null
      ? select(`WHERE (${EXPIRES} > %s AND ${KEY} IS NULL) LIMIT 21`, [formatDateTime(new Date())])[0]
      : select(`WHERE (${EXPIRES} > %s AND ${KEY} = %s) LIMIT 21`, [formatDateTime(new Date()), key])[0],

  has(key: string | null): boolean {
    const [condition, params] = key === null ? ["IS NULL", [1]] : ["= %s", [1, key]];
    return execute(`SELECT %s AS "a" FROM ${TABLE} WHERE ${KEY} ${condition} LIMIT 1`, params).rows.length > 0;
  },

  insert({ key, data, expires }: SessionRow): void {
    const sql = `INSERT INTO ${TABLE} ("session_key", "session_data", "expire_date") VALUES (%s, %s, %s)`;
    write(sql, [key, data, formatDateTime(expires)]);
  },

  /** False when there is no such row. */
  update({ key, data, expires }: SessionRow): boolean {
    const sql = `UPDATE ${TABLE} SET "session_data" = %s, "expire_date" = %s WHERE ${KEY} = %s`;
    return write(sql, [data, formatDateTime(expires), key]) > 0;
  },

  delete(key: string): void {
    if (select(`WHERE ${KEY} = %s LIMIT 21`, [key]).length === 0) return;
    execute(`DELETE FROM ${TABLE} WHERE ${KEY} IN (%s)`, [key]);
  },

  deleteExpired(): void {
    write(`DELETE FROM ${TABLE} WHERE ${EXPIRES} < %s`, [formatDateTime(new Date())]);
  },
};
