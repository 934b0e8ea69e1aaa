import { listProjectFiles, readProjectText } from "../lifecycle/project-files";
import { Exception } from "../python/errors";
import { loads } from "../python/json";
import { isPlainObject, str } from "../python/values";
import { connection } from "./connection";
import { IntegrityError } from "./errors";
import type { BaseModel } from "./models/base";
import type { Field } from "./models/fields/field";
import { QuerySet } from "./models/query";
import { registry } from "./models/registry";
import type { ManyRelatedManager } from "./models/related-managers";
import { type ModelClass, newRow, read } from "./models/row";
import { quoted } from "./models/sql/fragment";
import { insertRows, updateRows } from "./models/sql/writes";
import { atomic } from "./transaction";

/** A fixture does not describe rows of this project's models. */
class DeserializationError extends Exception {}

/** A fixture may name a user, a group or a permission by what people call it, as in `["add_book", "app", "book"]`. */
const NATURAL_KEYS: Record<string, string[]> = {
  "auth.user": ["username"],
  "auth.group": ["name"],
  "auth.permission": ["codename", "content_type__app_label", "content_type__model"],
  "contenttypes.contenttype": ["app_label", "model"],
};

function keyOf(model: ModelClass, value: unknown): unknown {
  const names = NATURAL_KEYS[model._meta.labelLower];
  if (!Array.isArray(value) || !names) return value === null ? null : model._meta.pk.toPython(value);
  return new QuerySet(model).get(Object.fromEntries(names.map((name, index) => [name, value[index]]))).pk;
}

/** Rows go in as they are written: `save` is not called and `autoNow` does nothing. */
function loadRow(entry: unknown, tables: readonly string[]): void {
  if (!isPlainObject(entry) || !isPlainObject(entry.fields))
    throw new DeserializationError('Each row needs "model" and "fields".');
  const meta = registry.get(str(entry.model).toLowerCase());
  if (!meta) throw new DeserializationError(`Invalid model identifier: ${str(entry.model)}`);
  if (!tables.includes(meta.dbTable)) return;
  const given = Object.entries(entry.fields).map(([name, value]) => [meta.getField(name) as Field, value] as const);
  const values = given
    .filter(([field]) => field.hasColumn)
    .map(([field, value]) => [
      field.attname,
      field.isRelation() ? keyOf(field.relatedModel, value) : value === null ? null : field.toPython(value),
    ]);
  const row = newRow(
    meta.model,
    Object.fromEntries([[meta.pk.attname, keyOf(meta.model, entry.pk ?? null) ?? undefined], ...values]),
  );
  const fields = meta.fields.filter((field) => row.pk !== null || !field.isAutomatic);
  const pairs = fields.map((field): [Field, unknown] => [field, field.valueFromObject(row)]);
  if (row.pk === null || updateRows(new QuerySet(meta.model).filter({ pk: row.pk }).query, pairs) === 0) {
    const [key] = insertRows(meta, fields, [pairs.map(([, value]) => value)]);
    row.pk ??= key;
  }
  for (const [field, keys] of given) {
    if (field.hasColumn || !field.isRelation()) continue;
    const linked = (keys as unknown[]).map((key) => keyOf(field.relatedModel, key) as number);
    (read(row, field.property) as ManyRelatedManager<BaseModel>).set(linked);
  }
}

function checkKeys(): void {
  const [[table, rowid, parent, index] = []] = connection.execute("PRAGMA foreign_key_check").rows;
  if (table === undefined) return;
  const name = quoted(String(table)).text;
  const [, , , column, target] =
    connection.execute(`PRAGMA foreign_key_list(${name})`).rows.find(([id]) => id === index) ?? [];
  const [[value] = []] = connection.execute(`SELECT ${quoted(String(column)).text} FROM ${name} WHERE rowid = %s`, [
    rowid ?? null,
  ]).rows;
  throw new IntegrityError(
    `Problem installing fixtures: The row in table '${table}' with primary key '${rowid}' has an invalid foreign key: ${table}.${column} contains a value '${value}' that does not have a corresponding value in ${parent}.${target}.`,
  );
}

function inFile(file: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const line = (error as { lineno?: number }).lineno ?? 1;
    throw Object.assign(new DeserializationError(`Problem installing fixture '${file}': ${error.message}`), {
      location: { file, line },
    });
  }
}

/** Loads `fixtures/*.json`, in Django's own format, in the order of their names. Only `tables` get rows. */
export function loadStartingRows(tables: readonly string[], { checked }: { checked: boolean }): void {
  const files = listProjectFiles("fixtures/").filter((path) => /^fixtures\/[^/]+\.json$/.test(path));
  atomic(() => {
    for (const file of files) {
      inFile(file, () => {
        const entries = loads<unknown>(readProjectText(file) ?? "");
        if (!Array.isArray(entries)) throw new DeserializationError("A fixture is a list of rows.");
        for (const entry of entries) loadRow(entry, tables);
      });
    }
    const last = files.at(-1);
    if (last && checked) inFile(last, checkKeys);
  });
}
