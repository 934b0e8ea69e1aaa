import { FieldError, ImproperlyConfigured } from "../core/exceptions";
import type { Message } from "../core/validation-error";
import type { ModelClass } from "../db/models/row";
import { ValueError } from "../python/errors";
import { checkKeywords } from "../python/keywords";
import { snakeCase } from "../python/strings";
import type { Field, WidgetClass } from "./fields/field";
import { type FormFieldClass, formFieldFor } from "./model-fields";
import { editableFields, type FieldChoice } from "./model-values";
import type { Widget } from "./widgets";

type ByField<Value> = Readonly<Record<string, Value>>;

/** What Python writes in a model form's `class Meta`. */
export type ModelFormMeta = {
  model?: ModelClass;
  /** The model's fields that the form offers, in order; or `"__all__"`. A visitor can set every one of them. */
  fields?: readonly string[] | string;
  /** The model's fields that the form leaves out. */
  exclude?: readonly string[];
  widgets?: ByField<Widget | WidgetClass>;
  labels?: ByField<string>;
  helpTexts?: ByField<string>;
  errorMessages?: ByField<Record<string, Message>>;
  fieldClasses?: ByField<FormFieldClass>;
};

export type FormWithMeta = { name: string; meta?: ModelFormMeta };

const OPTIONS = ["model", "fields", "exclude", "widgets", "labels", "helpTexts", "errorMessages", "fieldClasses"];

export function readMeta({ name, meta = {} }: FormWithMeta): FieldChoice & { model: ModelClass } {
  checkKeywords(`${name}.meta`, meta, OPTIONS, ["localizedFields", "formfieldCallback"]);
  const { model, fields, exclude } = meta;
  if (!model) throw new ValueError("ModelForm has no model class specified.");
  for (const [option, value] of Object.entries({ fields, exclude })) {
    if (typeof value !== "string" || value === "__all__") continue;
    throw new TypeError(`${name}.Meta.${option} cannot be a string. Did you mean to type: ('${value}',)?`);
  }
  if (!fields && !exclude) {
    throw new ImproperlyConfigured(
      `Creating a ModelForm without either the 'fields' attribute or the 'exclude' attribute is prohibited; form ${name} needs updating.`,
    );
  }
  return {
    model,
    fields: typeof fields === "string" ? null : fields?.map(snakeCase),
    exclude: exclude?.map(snakeCase),
  };
}

function entryFor<Value>(byField: ByField<Value> | undefined, name: string): Value | undefined {
  return Object.entries(byField ?? {}).find(([key]) => snakeCase(key) === name)?.[1];
}

/** The fields that come from the model, with the form's own declared ones in their places or after them. */
export function fieldsOfModelForm(form: FormWithMeta, written: Record<string, Field>): Record<string, Field> {
  const { model, ...choice } = readMeta(form);
  const { widgets, labels, helpTexts, errorMessages, fieldClasses } = form.meta ?? {};
  const declared = Object.fromEntries(
    Object.entries(written).map(([name, field]) => [model._meta.findField(name) ? snakeCase(name) : name, field]),
  );
  const locked = model._meta.fields.find(
    ({ name, editable }) => !editable && choice.fields?.includes(name) && !choice.exclude?.includes(name),
  );
  if (locked)
    throw new FieldError(
      `'${locked.name}' cannot be specified for ${model.name} model form as it is a non-editable field`,
    );

  const offered = editableFields(model._meta, choice)
    .filter((field) => !field.isAutomatic)
    .sort((one, other) => one.serial - other.serial);
  const names =
    choice.fields?.filter(
      (name) => !choice.exclude?.includes(name) && !(name === model._meta.pk.name && model._meta.pk.isAutomatic),
    ) ?? offered.map(({ name }) => name);
  const unknown = names.filter(
    (name) => !Object.hasOwn(declared, name) && !offered.some((field) => field.name === name),
  );
  if (unknown.length > 0) throw new FieldError(`Unknown field(s) (${unknown.join(", ")}) specified for ${model.name}`);

  const made = names.map((name) => {
    const field = offered.find((candidate) => candidate.name === name);
    if (!field || Object.hasOwn(declared, name)) return [name, declared[name]];
    const given = {
      widget: entryFor(widgets, name),
      label: entryFor(labels, name),
      helpText: entryFor(helpTexts, name),
      errorMessages: entryFor(errorMessages, name),
    };
    const overrides = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
    return [name, formFieldFor(field, overrides, entryFor(fieldClasses, name))];
  });
  return { ...Object.fromEntries(made), ...declared };
}
