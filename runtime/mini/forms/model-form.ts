import { ImproperlyConfigured, NON_FIELD_ERRORS } from "../core/exceptions";
import { ValidationError } from "../core/validation-error";
import { isEmptyValue } from "../core/validators";
import type { BaseModel, Model } from "../db/models/base";
import type { Field as ModelField } from "../db/models/fields/field";
import type { ManyRelatedManager } from "../db/models/related-managers";
import type { ModelClass } from "../db/models/row";
import { ValueError } from "../python/errors";
import { checkOptions } from "../python/options";
import { entriesOf } from "../utils/datastructures";
import { type FormArguments, type FormOptions, formArguments } from "./arguments";
import type { Field } from "./fields/field";
import { Form } from "./form";
import { type FormWithMeta, fieldsOfModelForm, type ModelFormMeta, readMeta } from "./model-form-meta";
import { editableFields, type FieldChoice, initialValues, isChosen } from "./model-values";

export type ModelFormOptions<Row> = FormOptions & {
  /** The row to show and change. Without one, saving makes a new row. */
  instance?: Row | null;
};

const isFileField = (field: ModelField): boolean => "generateFilename" in field;

/**
 * A form whose fields come from a model, and which can save a row.
 *
 *     class BookForm extends forms.ModelForm<Book> {
 *       static meta = { model: Book, fields: ["title", "publisher"] };
 *     }
 *     const form = new BookForm(request.POST, { instance: book });
 */
export class ModelForm<Row extends BaseModel = Model> extends Form {
  /** The model and the fields to offer, as in Python's `class Meta`. */
  declare static meta?: ModelFormMeta;
  /** The row that the form shows and saves. Validation writes the cleaned values into it. */
  instance: Row;
  readonly #choice: FieldChoice;

  static override baseFields(): Record<string, Field> {
    // biome-ignore lint/complexity/noThisInStatic: it must see the subclass.
    return fieldsOfModelForm(this, super.baseFields());
  }

  constructor(...args: FormArguments<ModelFormOptions<Row>>) {
    const { instance, initial, ...options } = formArguments<ModelFormOptions<Row>>(args);
    const { model, ...choice } = readMeta(new.target);
    const stored = instance ? initialValues(instance, choice) : {};
    super({ ...options, initial: { ...stored, ...Object.fromEntries(entriesOf(initial ?? {})) } });
    this.instance = instance ?? (new model() as Row);
    this.#choice = choice;
  }

  /** Saves the row and its many-to-many links. With `commit: false` it only returns the row, for you to finish and save. */
  save(options: { commit?: boolean } = {}): Row {
    checkOptions("BaseModelForm.save", options, ["commit"]);
    const { instance } = this;
    if (this.errors.size > 0) {
      const verb = instance._state.adding ? "created" : "changed";
      throw new ValueError(`The ${instance._meta.objectName} could not be ${verb} because the data didn't validate.`);
    }
    if (options.commit ?? true) {
      instance.save();
      this.saveM2m();
    }
    return instance;
  }

  /** After `save({ commit: false })` and your own `save()`, this stores the many-to-many links. */
  saveM2m(): void {
    const { cleanedData } = this;
    for (const field of this.instance._meta.manyToMany) {
      if (!isChosen(field, this.#choice) || !Object.hasOwn(cleanedData, field.name)) continue;
      (Reflect.get(this.instance, field.property) as ManyRelatedManager).set(cleanedData[field.name]);
    }
  }

  /** Adds an error for each unique value that another row holds. */
  validateUnique(): void {
    this.#reportingErrors(() => this.instance.validateUnique({ exclude: this.#unchecked() }));
  }

  #checksUniqueness = false;

  /** If you override it, call `super.clean()`, or unique values are not checked. */
  override clean(): ReturnType<Form["clean"]> {
    this.#checksUniqueness = true;
    return this.cleanedData;
  }

  protected override _postClean(): void {
    const exclude = this.#unchecked();
    this.#fillInstance();
    this.#reportingErrors(() => this.instance.fullClean({ exclude, validateUnique: false }));
    if (this.#checksUniqueness) this.validateUnique();
  }

  /** The model's fields that the form does not answer for: those that it lacks, has refused, or lets stay empty. */
  #unchecked(): string[] {
    const isUnchecked = (field: ModelField): boolean => {
      const own = this.fields.get(field.name);
      if (!own || !isChosen(field, this.#choice) || this.errors.has(field.name)) return true;
      return !field.blank && !own.required && isEmptyValue(this.cleanedData[field.name] ?? null);
    };
    return this.instance._meta.fields.filter(isUnchecked).map(({ name }) => name);
  }

  #fillInstance(): void {
    for (const field of editableFields(this.instance._meta, this.#choice)) {
      const { name, property } = field;
      if (!field.hasColumn || field.isAutomatic || !Object.hasOwn(this.cleanedData, name)) continue;
      const value = this.cleanedData[name];
      const wasOmitted = this.fields
        .require(name)
        .widget.valueOmittedFromData(this.data, this.files, this.addPrefix(name));
      if (field.hasDefault && wasOmitted && isEmptyValue(value)) continue;
      // For a file, null says that none was sent, and false that the old one should go.
      if (!isFileField(field)) Reflect.set(this.instance, property, value);
      else if (value !== null) Reflect.set(this.instance, property, value || "");
    }
  }

  /** Reports the model's errors as the form's, in the form's own words where it has some. */
  #reportingErrors(check: () => void): void {
    try {
      check();
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      const ofForm = (this.constructor as FormWithMeta).meta?.errorMessages?.[NON_FIELD_ERRORS];
      for (const [name, errors] of Object.entries(error.errorDict ?? { [NON_FIELD_ERRORS]: error.errorList })) {
        const wordings = name === NON_FIELD_ERRORS ? ofForm : this.fields.get(name)?.errorMessages;
        const reworded = errors.map((one) => {
          const wording = wordings?.[one.code ?? ""];
          return wording ? one.reworded(wording) : one;
        });
        this.addError(name, reworded);
      }
    }
  }
}

Object.assign(ModelForm.prototype.save, { altersData: true });

/** A model form made on the spot: `modelformFactory(Book, { fields: ["title"] })`. */
export function modelformFactory<Row extends BaseModel>(
  model: ModelClass<Row>,
  { form = ModelForm, ...options }: Omit<ModelFormMeta, "model"> & { form?: typeof ModelForm } = {},
): new (
  ...args: FormArguments<ModelFormOptions<Row>>
) => ModelForm<Row> {
  const meta = { ...form.meta, ...options, model };
  if (!meta.fields && !meta.exclude) {
    throw new ImproperlyConfigured(
      "Calling modelform_factory without defining 'fields' or 'exclude' explicitly is prohibited.",
    );
  }
  return Object.defineProperty(Object.assign(class extends form<Row> {}, { meta }), "name", {
    value: `${model.name}Form`,
  });
}
