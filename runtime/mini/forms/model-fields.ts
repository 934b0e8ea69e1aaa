import type { Field as ModelField } from "../db/models/fields/field";
import type { ForeignKey } from "../db/models/fields/related";
import { NotInMini } from "../python/errors";
import { capfirst } from "../utils/text";
import * as fields from "./fields";
import { ModelChoiceField, ModelMultipleChoiceField } from "./model-choices";
import { Textarea } from "./widgets";

export type FormFieldClass = new (options: never) => fields.Field;
type Recipe = [FormFieldClass, object?];

/** What the kinds of model field have beyond `Field`. */
type Described = ModelField & {
  maxLength?: number | null;
  maxDigits?: number;
  decimalPlaces?: number;
  allowUnicode?: boolean;
} & Pick<ForeignKey, "relatedModel" | "options">;

const LARGEST = 2n ** 63n - 1n;
const text = ({ maxLength, null: nullable }: Described): object => ({
  maxLength,
  ...(nullable ? { emptyValue: null } : {}),
});
const rows = ({ relatedModel, options }: Described): object => ({
  queryset: relatedModel._defaultManager.filter(options.limitChoicesTo ?? {}),
});

/** By the name of the model field's class. Importing the classes would make every form download the database. */
const RECIPES: Record<string, (field: Described) => Recipe> = {
  TextField: ({ maxLength }) => [fields.CharField, { maxLength, widget: Textarea }],
  CharField: (field) => [fields.CharField, text(field)],
  EmailField: (field) => [fields.EmailField, text(field)],
  URLField: (field) => [fields.URLField, text(field)],
  SlugField: (field) => [fields.SlugField, { ...text(field), allowUnicode: field.allowUnicode }],
  IntegerField: () => [fields.IntegerField],
  BigIntegerField: () => [fields.IntegerField, { minValue: -LARGEST - 1n, maxValue: LARGEST }],
  PositiveIntegerField: () => [fields.IntegerField, { minValue: 0 }],
  PositiveSmallIntegerField: () => [fields.IntegerField, { minValue: 0 }],
  PositiveBigIntegerField: () => [fields.IntegerField, { minValue: 0, maxValue: LARGEST }],
  FloatField: () => [fields.FloatField],
  DecimalField: ({ maxDigits, decimalPlaces }) => [fields.DecimalField, { maxDigits, decimalPlaces }],
  BooleanField: (field) => [field.null ? fields.NullBooleanField : fields.BooleanField, { required: false }],
  DateField: () => [fields.DateField],
  DateTimeField: () => [fields.DateTimeField],
  TimeField: () => [fields.TimeField],
  UUIDField: () => [fields.UUIDField],
  FileField: ({ maxLength }) => [fields.FileField, { maxLength }],
  ForeignKey: (field) => [ModelChoiceField, { ...rows(field), blank: field.blank }],
  ManyToManyField: (field) => [ModelMultipleChoiceField, rows(field)],
};

function recipeFor(field: ModelField, kind: object = field.constructor): Recipe {
  if (kind === Function.prototype) throw new NotInMini(`form field for a ${field.constructor.name}`);
  const recipe = RECIPES[(kind as { name: string }).name];
  return recipe ? recipe(field as Described) : recipeFor(field, Object.getPrototypeOf(kind));
}

function choiceRecipe(field: ModelField): Recipe {
  const hasBlank = field.flatchoices.some(([value]) => value === "" || value === null);
  const offersBlank = (field.blank || !field.hasDefault) && !hasBlank;
  const choices = [...(offersBlank ? [["", "---------"]] : []), ...(field.choices ?? [])];
  return [
    fields.TypedChoiceField,
    { choices, coerce: (value: string) => field.toPython(value), ...(field.null ? { emptyValue: null } : {}) },
  ];
}

/** The form field that asks for a model field's value. `overrides` come from the form's `meta`. */
export function formFieldFor(field: ModelField, overrides: object, ownClass?: FormFieldClass): fields.Field {
  const [Kind, options] = field.choices ? choiceRecipe(field) : recipeFor(field);
  const fresh = field.options.default;
  // A default such as "now" differs by the time the form comes back, so the form carries the one that it showed.
  const initial =
    typeof fresh === "function" ? { initial: fresh, showHiddenInitial: true } : { initial: fresh ?? null };
  const common = { required: !field.blank, label: capfirst(field.verboseName), helpText: field.helpText, ...initial };
  return new (ownClass ?? Kind)({ ...common, ...options, ...overrides } as never);
}
