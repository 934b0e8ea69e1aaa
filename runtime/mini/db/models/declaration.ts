import { ImproperlyConfigured } from "../../core/exceptions";
import { NotInMini } from "../../python/errors";
import { Field } from "./fields/field";
import type { Meta } from "./options";
import type { ModelClass } from "./row";

type Declaring = { name: string; fields?: Record<string, Field>; meta?: Meta };

/** Classes that are no model of their own: the base classes, and those that `Model.with` makes. */
export const scaffolding = new WeakSet<object>();

const own = <Key extends keyof Declaring>(holder: Declaring, key: Key): Declaring[Key] | undefined =>
  Object.hasOwn(holder, key) ? holder[key] : undefined;

export function isAbstract(model: Declaring): boolean {
  return scaffolding.has(model) || own(model, "meta")?.abstract === true;
}

/** The class and its ancestors, the eldest first. */
export function lineage(model: ModelClass): Declaring[] {
  const parent = Object.getPrototypeOf(model);
  return parent === Function.prototype ? [model] : [...lineage(parent), model];
}

export function misplacedField(model: string, name: string): Error {
  return new ImproperlyConfigured(
    `${model}.${name} is not among the model's fields. Declare it in \`models.Model.with({ ${name}: … })\` or in \`static fields\`.`,
  );
}

/** Gathers the fields and options of a model from its class and from the abstract ones above it. */
export function declarationOf(model: ModelClass): { fields: Record<string, Field>; meta: Meta } {
  const classes = lineage(model);
  const concrete = classes.slice(0, -1).find((ancestor) => !isAbstract(ancestor));
  if (concrete)
    throw new NotInMini(`inheritance from a model that has a table (${model.name} extends ${concrete.name})`);
  for (const [name, value] of Object.entries(model)) {
    if (value instanceof Field) throw misplacedField(model.name, name);
    if (name === "Meta") throw new ImproperlyConfigured(`Write ${model.name}'s options as \`static meta = { … }\`.`);
  }
  const fields: Record<string, Field> = Object.assign({}, ...classes.map((holder) => own(holder, "fields")));
  for (const [name, field] of Object.entries(fields)) {
    if (!(field instanceof Field)) {
      throw new TypeError(
        `${model.name}.${name} must be a model field, such as new models.CharField({ maxLength: 100 }).`,
      );
    }
  }
  return { fields, meta: { ...(model as Declaring).meta, abstract: false } };
}
