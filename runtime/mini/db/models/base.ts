import { MultipleObjectsReturned, ObjectDoesNotExist } from "../../core/exceptions";
import { lackMembers } from "../../python/absent-names";
import { AttributeError, ValueError } from "../../python/errors";
import { checkKeywords } from "../../python/keywords";
import { equals, py, str } from "../../python/values";
import { addFieldAccessors } from "./accessors";
import { type Deleted, deleteWithDependants } from "./collect-deletions";
import { declarationOf, isAbstract, scaffolding } from "./declaration";
import { fillRow, refreshRow } from "./fill-row";
import { type Manager, managersOf } from "./manager";
import { type Meta, Options } from "./options";
import { altersData, asRow, assign, type ModelClass, type RowState, read, UNFILLED } from "./row";
import type { Fields, TypedModel, ValuesOf } from "./row-types";
import { type SaveOptions, saveRow } from "./save-row";
import { cleanFields, type FullCleanOptions, fullClean, validateUnique } from "./validate-row";

/** Makes a getter's value once for each model, since a static property would be shared with subclasses. */
function perModel<Value>(make: (model: ModelClass) => Value): (model: object) => Value {
  const made = new WeakMap<object, Value>();
  return (model) => {
    if (!made.has(model)) made.set(model, make(model as ModelClass));
    return made.get(model) as Value;
  };
}

const optionsOf = perModel((model) => {
  if (isAbstract(model)) throw new TypeError("Abstract models cannot be instantiated.");
  const { fields, meta } = declarationOf(model);
  const options = new Options(model, fields, meta);
  addFieldAccessors(options);
  return options;
});
const managers = perModel(managersOf);
const doesNotExist = perModel(
  () =>
    class DoesNotExist extends ObjectDoesNotExist {
      override name = "DoesNotExist";
    },
);
const tooMany = perModel(
  () =>
    class extends MultipleObjectsReturned {
      override name = "MultipleObjectsReturned";
    },
);

/** What every row can do. Models extend `Model`, which adds the ways to declare fields. */
export class BaseModel {
  /** The model's options, as in Python's `class Meta`: `static meta = { ordering: ["title"] }`. */
  declare static meta?: Meta;
  declare readonly _state: RowState;

  constructor(values: object = {}) {
    const meta = optionsOf(new.target);
    Object.defineProperty(this, "_state", { value: { adding: true, cache: new Map() } });
    if ((values as unknown) !== UNFILLED) fillRow(this, meta, values);
  }

  // biome-ignore-start lint/complexity/noThisInStatic: `this` is the learner's own model.
  static get _meta(): Options {
    return optionsOf(this);
  }

  /** Where every query starts: `Book.objects.filter(…)`. */
  static get objects(): Manager<Model> {
    if (isAbstract(this)) throw new AttributeError(`Manager isn't available; ${this.name} is abstract`);
    const manager = managers(this).get("objects");
    if (!manager) throw new AttributeError(`type object '${this.name}' has no attribute 'objects'`);
    return manager as Manager<Model>;
  }

  /** The first manager that the model declares; usually `objects`. */
  static get _defaultManager(): Manager<Model> {
    return managers(this).values().next().value as Manager<Model>;
  }

  /** Thrown by `get` when no row matches. */
  static get DoesNotExist(): typeof ObjectDoesNotExist {
    return doesNotExist(this);
  }

  /** Thrown by `get` when several rows match. */
  static get MultipleObjectsReturned(): typeof MultipleObjectsReturned {
    return tooMany(this);
  }
  // biome-ignore-end lint/complexity/noThisInStatic: as above

  get _meta(): Options {
    return optionsOf(this.constructor);
  }

  /** The row's primary key; usually its `id`. Null until the row is saved. */
  get pk(): number {
    return read(this, this._meta.pk.valueProperty) as number;
  }

  set pk(value: unknown) {
    assign(this, this._meta.pk.valueProperty, value);
  }

  /** Writes the row: an INSERT the first time, an UPDATE after that. It does not validate. */
  save(options: SaveOptions = {}): void {
    checkKeywords("Model.save", options, ["updateFields", "forceInsert", "forceUpdate"], ["using"]);
    saveRow(this, options);
  }

  /** Deletes the row and what cascades from it. Returns how many rows went, in all and for each model. */
  delete(): Deleted {
    const { objectName, pk } = this._meta;
    if ((this.pk ?? null) === null) {
      throw new ValueError(`${objectName} object can't be deleted because its ${pk.attname} attribute is set to None.`);
    }
    return deleteWithDependants([this]);
  }

  /** Reads the row's fields from the database again. */
  refreshFromDb(options: { fields?: readonly string[] } = {}): void {
    checkKeywords("Model.refreshFromDb", options, ["fields"], ["using", "fromQueryset"]);
    refreshRow(this, options.fields);
  }

  /** Checks every field, then `clean()`, then uniqueness. Throws one `ValidationError` that holds all that is wrong. */
  fullClean(options: FullCleanOptions = {}): void {
    checkKeywords("Model.fullClean", options, ["exclude", "validateUnique", "validateConstraints"]);
    fullClean(this, options);
  }

  /** Checks each field by itself, and converts its value. */
  cleanFields({ exclude = [] }: Pick<FullCleanOptions, "exclude"> = {}): void {
    cleanFields(this, exclude);
  }

  /** Override it to check fields against each other. Throw a `ValidationError` to refuse. */
  clean(): void {}

  /** Asks the database whether another row holds the same unique values. */
  validateUnique({ exclude = [] }: Pick<FullCleanOptions, "exclude"> = {}): void {
    validateUnique(this, exclude);
  }

  /** Python's `==`: whether both are the same row. `===` is false for a row that was fetched twice. */
  equals(other: unknown): boolean {
    const row = asRow(other);
    if (row?._meta !== this._meta) return false;
    return (this.pk ?? null) === null ? row === this : equals(this.pk, row.pk);
  }

  /** Python's `__str__`. Override it to say how a row is shown in templates and forms. */
  toString(): string {
    return `${this._meta.objectName} object (${str(this.pk)})`;
  }

  /** @internal */
  [py.eq](other: unknown): boolean {
    return this.equals(other);
  }

  /** @internal */
  [py.repr](): string {
    return `<${this._meta.objectName}: ${str(this)}>`;
  }

  /** @internal `toString` may run a query, so the trace does without it. */
  [py.peek](): string {
    return `<${this._meta.objectName}: pk=${str(this.pk)}>`;
  }
}

/**
 * A table, whose rows are the instances. Declare its fields with `with`, and the editor knows their types:
 *
 *     export class Book extends models.Model.with({ title: new models.CharField({ maxLength: 100 }) }) {}
 *
 * `static fields = { … }` inside the class does the same, without the types.
 */
export class Model extends BaseModel {
  declare static fields?: Fields;
  [field: string]: unknown;

  /** A base class with these fields, and an automatic `id` unless one of them is the primary key. */
  static with<Declared extends Fields>(
    fields: Declared,
  ): TypedModel<BaseModel & Omit<{ id: number }, keyof Declared> & ValuesOf<Declared>> {
    // biome-ignore lint/complexity/noThisInStatic: `this` may be an abstract model of the learner's.
    const base = Object.assign(class extends this {}, { fields });
    scaffolding.add(base);
    return base as never;
  }
}

scaffolding.add(BaseModel).add(Model);
altersData(BaseModel.prototype, "save", "delete");

lackMembers(
  BaseModel,
  `adelete arefreshFromDb asave dateErrorMessage fromDb getConstraints getDeferredFields prepareDatabaseSave
  saveBase serializableValue uniqueErrorMessage validateConstraints`,
  "Model",
);
