import type { ObjectDoesNotExist } from "../../core/exceptions";
import { ValueError } from "../../python/errors";
import { asFloat, equals, py, repr } from "../../python/values";
import type { BaseModel } from "./base";
import type { Field } from "./fields/field";
import { FieldFile, FileField } from "./fields/files";
import { ForeignKey, type ManyToManyField } from "./fields/related";
import { ReverseRelation } from "./fields/relation";
import { camelCase } from "./naming";
import type { Options } from "./options";
import { QuerySet } from "./query";
import { ManyRelatedManager, NullableRelatedManager, RelatedManager } from "./related-managers";
import { asRow, assign, type ModelClass, read } from "./row";

type Accessor = { get(this: BaseModel): unknown; set(this: BaseModel, value: unknown): void };

/** Defines a property under Django's spelling and under TypeScript's. */
function define(model: ModelClass, name: string, accessor: Accessor): void {
  for (const spelling of new Set([name, camelCase(name)])) {
    Object.defineProperty(model.prototype, spelling, { ...accessor, configurable: true });
  }
}

/** A plain value lives in the row's own property, and the other spelling leads there. */
function addOtherSpelling(field: Field): void {
  const { valueProperty, attname, model } = field;
  const other = valueProperty === attname ? camelCase(attname) : attname;
  if (other === valueProperty) return;
  Object.defineProperty(model.prototype, other, {
    configurable: true,
    get(this: BaseModel) {
      return read(this, valueProperty);
    },
    set(this: BaseModel, value: unknown) {
      assign(this, valueProperty, value);
    },
  });
}

function missing(model: ModelClass, message: string): ObjectDoesNotExist {
  return Object.assign(new model.DoesNotExist(message), { name: "RelatedObjectDoesNotExist" });
}

function forwardAccessor(key: ForeignKey): Accessor {
  return {
    get() {
      const id = read(this, key.valueProperty) ?? null;
      const cached = asRow(this._state.cache.get(key.name));
      // A row that was assigned before it was saved has no key to compare.
      if (cached && (id === null ? this._state.cache.has(`${key.name} unsaved`) : equals(cached.pk, id))) return cached;
      this._state.cache.delete(key.name);
      if (id === null && !key.null) throw missing(key.relatedModel, `${key.model.name} has no ${key.name}.`);
      if (id === null) return null;
      const related = new QuerySet(key.relatedModel).get({ pk: id });
      this._state.cache.set(key.name, related);
      return related;
    },
    set(value) {
      const related = asRow(value);
      if (value !== null && related?._meta !== key.relatedModel._meta) {
        throw new ValueError(
          `Cannot assign "${repr(value)}": "${key.model.name}.${key.name}" must be a "${key.relatedModel.name}" instance.`,
        );
      }
      assign(this, key.valueProperty, related?.pk ?? null);
      this._state.cache.set(key.name, related);
      if (related?.pk === null) this._state.cache.set(`${key.name} unsaved`, true);
      else this._state.cache.delete(`${key.name} unsaved`);
      if (key.isOneToOne) related?._state.cache.set(new ReverseRelation(key).name, this);
    },
  };
}

function fileAccessor(field: FileField): Accessor {
  return {
    get() {
      return this._state.cache.get(field.name);
    },
    set(value) {
      this._state.cache.set(field.name, new FieldFile(this, field, value));
    },
  };
}

function managerAccessor(make: (row: BaseModel) => unknown, side: string, name: string): Accessor {
  return {
    get() {
      return make(this);
    },
    set() {
      throw new TypeError(`Direct assignment to the ${side} is prohibited. Use ${name}.set() instead.`);
    },
  };
}

function reverseOneAccessor(relation: ReverseRelation): Accessor {
  const { field, name, relatedModel } = relation;
  return {
    get() {
      const { cache } = this._state;
      if (!cache.has(name)) {
        const [found = null] =
          this.pk === null
            ? []
            : new QuerySet(relatedModel)
                .filter({ [field.name]: this })
                .orderBy()
                .slice(0, 21);
        found?._state.cache.set(field.name, this);
        cache.set(name, found);
      }
      if (!cache.get(name)) throw missing(relatedModel, `${this._meta.objectName} has no ${relation.accessorName}.`);
      return cache.get(name);
    },
    set(value) {
      const previous = this._state.cache.get(name);
      if (value ?? previous) assign((value ?? previous) as object, field.property, value === null ? null : this);
      this._state.cache.set(name, value);
    },
  };
}

export function addReverseAccessor(relation: ReverseRelation): void {
  const { field, accessorName } = relation;
  const model = field.relatedModel;
  if (field.isOneToOne) {
    define(model, accessorName, reverseOneAccessor(relation));
  } else if (field instanceof ForeignKey) {
    const Kind = field.null ? NullableRelatedManager : RelatedManager;
    define(
      model,
      accessorName,
      managerAccessor((row) => new Kind(row, relation), "reverse side of a related set", accessorName),
    );
  } else {
    const make = (row: BaseModel): unknown => new ManyRelatedManager(row, field as ManyToManyField, true);
    define(model, accessorName, managerAccessor(make, "reverse side of a many-to-many set", accessorName));
  }
}

/** `getStatusDisplay()` gives the label of the chosen value. */
function addDisplayMethod(field: Field): void {
  const name = camelCase(`get_${field.name}_display`);
  if (name in field.model.prototype) return;
  Object.defineProperty(field.model.prototype, name, {
    configurable: true,
    writable: true,
    value(this: BaseModel) {
      const value = field.valueFromObject(this);
      return field.flatchoices.find(([choice]) => equals(choice, value))?.[1] ?? value;
    },
  });
}

/** JavaScript has no 4.0, so a template asks the row, which knows that the field is a float. */
function addFloatLookup({ model }: Options, floats: Field[]): void {
  Object.defineProperty(model.prototype, py.getitem, {
    value(this: BaseModel, name: unknown) {
      const value = floats.find((field) => field.name === name)?.valueFromObject(this);
      if (typeof value !== "number") throw new TypeError(`'${model.name}' object is not subscriptable`);
      return asFloat(value);
    },
  });
}

export function addFieldAccessors(meta: Options): void {
  for (const field of meta.fields) {
    if (field instanceof FileField) define(meta.model, field.name, fileAccessor(field));
    else addOtherSpelling(field);
    if (field instanceof ForeignKey) define(meta.model, field.name, forwardAccessor(field as ForeignKey));
    if (field.choices) addDisplayMethod(field);
  }
  for (const field of meta.manyToMany) {
    const make = (row: BaseModel): unknown => new ManyRelatedManager(row, field, false);
    define(meta.model, field.name, managerAccessor(make, "forward side of a many-to-many set", field.name));
  }
  const floats = meta.fields.filter((field) => !field.isRelation() && field.family === "float");
  if (floats.length > 0) addFloatLookup(meta, floats);
}
