import { ImproperlyConfigured } from "../../core/exceptions";
import { bridge } from "../../lifecycle/bridge";
import { Exception } from "../../python/errors";
import { misplacedField } from "./declaration";
import { SET_NULL } from "./deletion";
import { Field } from "./fields/field";
import { DecimalField } from "./fields/numbers";
import { ForeignKey } from "./fields/related";
import type { Options } from "./options";
import { type ModelClass, newRow, UNFILLED } from "./row";
import { Query } from "./sql/query";

/** Django's system checks found a model that cannot work. */
class SystemCheckError extends Exception {}

export function failCheck(subject: string, id: string, message: string): never {
  throw new SystemCheckError(`${subject}: (${id}) ${message}`);
}

function checkField(field: Field): void {
  const fail = (id: string, message: string): never =>
    failCheck(`${field.model._meta.label}.${field.name}`, `fields.${id}`, message);
  if (field.name.endsWith("_")) fail("E001", "Field names must not end with an underscore.");
  if (field.name.includes("__")) fail("E002", 'Field names must not contain "__".');
  if (field.name === "pk") fail("E003", "'pk' is a reserved word that cannot be used as a field name.");
  if (field instanceof DecimalField) {
    if (field.decimalPlaces === null) fail("E130", "DecimalFields must define a 'decimal_places' attribute.");
    if (field.maxDigits === null) fail("E132", "DecimalFields must define a 'max_digits' attribute.");
  }
  if (field instanceof ForeignKey && field.onDelete === SET_NULL && !field.null) {
    fail("E320", "Field specifies on_delete=SET_NULL, but cannot be null.");
  }
}

function checkWaysBack(meta: Options): void {
  for (const field of [...meta.fields, ...meta.manyToMany]) {
    const ways = field.isRelation() ? field.relatedModel._meta.reverseRelations.filter(({ hidden }) => !hidden) : [];
    const own = ways.find((way) => way.field === field);
    const rival = ways.find((way) => way !== own && way.accessorName === own?.accessorName);
    if (!own || !rival) continue;
    const [subject, other] = [own, rival].map((way) => `${way.relatedModel._meta.label}.${way.field.name}`);
    const accessor = `${own.field.relatedModel.name}.${own.accessorName}`;
    failCheck(
      subject as string,
      "fields.E304",
      `Reverse accessor '${accessor}' for '${subject}' clashes with reverse accessor for '${other}'.`,
    );
  }
}

/** A property in the class's body is set after the constructor has run, and would wipe the field's value. */
function checkClassBody(meta: Options): void {
  for (const [name, value] of Object.entries(newRow(meta.model, UNFILLED))) {
    if (value instanceof Field) throw misplacedField(meta.objectName, name);
    if (meta.findField(name) || Object.getOwnPropertyDescriptor(meta.model.prototype, name)?.get) {
      throw new ImproperlyConfigured(
        `${meta.objectName}.${name} hides the field of that name. To give it a type, write \`declare ${name}: …\`.`,
      );
    }
  }
}

/** Runs `work`, and points whatever it throws at the model's class, since no line of the learner's is running. */
export function blamingModel<Value>(model: ModelClass, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof Error ? Object.assign(error, { location: bridge.definitionOf(model)?.source }) : error;
  }
}

export function checkModel(meta: Options): void {
  meta.fields.forEach(checkField);
  checkWaysBack(meta);
  checkClassBody(meta);
  for (const item of meta.ordering) {
    try {
      new Query(meta).checkOrdering(item);
    } catch {
      failCheck(
        meta.label,
        "models.E015",
        `'ordering' refers to the nonexistent field, related field, or lookup '${String(item).replace(/^-/, "")}'.`,
      );
    }
  }
  // Reading it binds the managers that the class declares.
  void meta.model._defaultManager;
}
