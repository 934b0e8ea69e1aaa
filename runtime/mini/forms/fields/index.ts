export { BooleanField, NullBooleanField } from "./booleans";
export {
  ChoiceField,
  type ChoiceFieldOptions,
  MultipleChoiceField,
  TypedChoiceField,
  TypedMultipleChoiceField,
} from "./choices";
export { DateField, DateTimeField, TimeField } from "./dates";
export { Field, type FieldOptions } from "./field";
export { FileField } from "./files";
export { DecimalField, FloatField, IntegerField } from "./numbers";
export { CharField, type CharFieldOptions, EmailField, RegexField, SlugField, URLField, UUIDField } from "./text";
