import { ValueError } from "../../python/errors";
import { DatabaseError } from "../errors";
import type { BaseModel } from "./base";
import type { Field } from "./fields/field";
import { QuerySet } from "./query";
import { asRow, assign, read } from "./row";
import { insertRows, updateRows } from "./sql/writes";

export type SaveOptions = {
  /** Writes only these fields. */
  updateFields?: Iterable<string> | null;
  forceInsert?: boolean;
  forceUpdate?: boolean;
};

/** Takes over the keys of related rows that were saved after they had been assigned. */
export function settleRelatedKeys(row: BaseModel, operation: string): void {
  for (const field of row._meta.fields) {
    const related = field.isRelation() ? asRow(row._state.cache.get(field.name)) : null;
    if (!related) continue;
    if (related.pk === null) {
      throw new ValueError(
        `${operation}() prohibited to prevent data loss due to unsaved related object '${field.name}'.`,
      );
    }
    if (read(row, field.valueProperty) === null) assign(row, field.property, related);
  }
}

function fieldsToUpdate(row: BaseModel, names: string[] | null): Field[] {
  const meta = row._meta;
  const fields = meta.fields.filter((field) => !field.primaryKey);
  if (names === null) return fields;
  const unknown = names.filter((name) => !fields.includes(meta.findField(name) as Field));
  if (unknown.length > 0) {
    throw new ValueError(
      `The following fields do not exist in this model, are m2m fields, primary keys, or are non-concrete fields: ${unknown.join(", ")}`,
    );
  }
  return fields.filter((field) => names.some((name) => meta.findField(name) === field));
}

function tryUpdate(row: BaseModel, fields: Field[]): boolean {
  const same = new QuerySet(row._meta.model).filter({ pk: row.pk });
  if (fields.length === 0) return same.exists();
  return (
    updateRows(
      same.query,
      fields.map((field) => [field, field.preSave(row, false)]),
    ) > 0
  );
}

export function saveRow(row: BaseModel, { updateFields, forceInsert = false, forceUpdate = false }: SaveOptions): void {
  const meta = row._meta;
  const names = updateFields ? [...updateFields] : null;
  settleRelatedKeys(row, "save");
  if (forceInsert && (forceUpdate || names?.length))
    throw new ValueError("Cannot force both insert and updating in model saving.");
  if (names?.length === 0) return;
  const fields = fieldsToUpdate(row, names);
  if ((row.pk ?? null) === null && meta.pk.hasDefault) row.pk = meta.pk.getDefault();
  const hasKey = (row.pk ?? null) !== null;
  const mustUpdate = forceUpdate || names !== null;
  if (!hasKey && mustUpdate) throw new ValueError("Cannot force an update in save() with no primary key.");

  // A key that a default has just made, such as a UUID, cannot be in the table yet.
  const isNew = forceInsert || !hasKey || (row._state.adding && meta.pk.hasDefault && !mustUpdate);
  if (isNew || !tryUpdate(row, fields)) {
    if (forceUpdate) throw new DatabaseError("Forced update did not affect any rows.");
    if (names) throw new DatabaseError("Save with update_fields did not affect any rows.");
    const inserted = meta.fields.filter((field) => hasKey || !field.isAutomatic);
    const keys = insertRows(meta, inserted, [inserted.map((field) => field.preSave(row, true))]);
    if (keys.length > 0) row.pk = keys[0];
  }
  row._state.adding = false;
}
