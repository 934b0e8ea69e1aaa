import { isPlainObject } from "../../python/values";
import type { BaseModel } from "./base";
import type { Options } from "./options";
import { QuerySet } from "./query";
import { assign, read } from "./row";

/** Gives a new row the values that were named, and each other field its default. */
export function fillRow(row: BaseModel, meta: Options, values: object): void {
  if (!isPlainObject(values)) throw new TypeError(`${meta.objectName}() takes one object of field values.`);
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  const named = new Set(given.map(([name]) => (name === "pk" ? undefined : meta.findField(name))));
  for (const field of meta.fields) assign(row, field.valueProperty, named.has(field) ? null : field.getDefault());
  const unknown = given.map(([name]) => name).filter((name) => !meta.findField(name) && !hasSetter(row, name));
  if (unknown.length > 0) {
    const names = unknown.map((name) => `'${name}'`).join(", ");
    throw new TypeError(`${meta.objectName}() got unexpected keyword arguments: ${names}`);
  }
  for (const [name, value] of given) assign(row, name, value);
}

function hasSetter(holder: object, name: string): boolean {
  if (holder === Object.prototype) return false;
  return (
    Object.getOwnPropertyDescriptor(holder, name)?.set !== undefined || hasSetter(Object.getPrototypeOf(holder), name)
  );
}

export function refreshRow(row: BaseModel, names: readonly string[] | undefined): void {
  const meta = row._meta;
  const fields = names?.map((name) => meta.concreteField(name)) ?? meta.fields;
  if (fields.length === 0) return;
  const fresh = new QuerySet(meta.model).get({ pk: row.pk });
  if (!names) row._state.cache.clear();
  for (const field of fields) {
    row._state.cache.delete(field.name);
    assign(row, field.valueProperty, read(fresh, field.valueProperty));
  }
}
