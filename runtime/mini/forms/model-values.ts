import type { BaseModel } from "../db/models/base";
import type { Field } from "../db/models/fields/field";
import type { Options } from "../db/models/options";
import { checkOptions } from "../python/options";
import { snakeCase } from "../python/strings";
import { asFloat } from "../python/values";

export type FieldChoice = { fields?: readonly string[] | null; exclude?: readonly string[] | null };

export function isChosen({ name }: Field, { fields, exclude }: FieldChoice): boolean {
  return (fields?.map(snakeCase).includes(name) ?? true) && !exclude?.map(snakeCase).includes(name);
}

export function editableFields(meta: Options, choice: FieldChoice): Field[] {
  return [...meta.fields, ...meta.manyToMany].filter((field) => field.editable && isChosen(field, choice));
}

/** A row's editable fields as a plain object, with Django's spelling of the keys. A foreign key gives its id. */
export function modelToDict(row: BaseModel, choice: FieldChoice = {}): Record<string, unknown> {
  checkOptions("model_to_dict", choice, ["fields", "exclude"]);
  return Object.fromEntries(editableFields(row._meta, choice).map((field) => [field.name, field.valueFromObject(row)]));
}

/** What a form shows of a row. A float that is whole is marked as a float, so that it is drawn as `2.0`. */
export function initialValues(row: BaseModel, choice: FieldChoice): Record<string, unknown> {
  const values = modelToDict(row, choice);
  for (const { name, family } of row._meta.fields) {
    if (family === "float" && typeof values[name] === "number") values[name] = asFloat(values[name]);
  }
  return values;
}
