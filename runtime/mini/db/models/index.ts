export { ObjectDoesNotExist } from "../../core/exceptions";
export { Avg, Count, Max, Min, Sum } from "./aggregates";
export { Model } from "./base";
export { Case, Exists, OuterRef, Subquery, When } from "./conditional-expressions";
export { Index, UniqueConstraint } from "./constraints";
export {
  CASCADE,
  DO_NOTHING,
  PROTECT,
  ProtectedError,
  RESTRICT,
  RestrictedError,
  SET,
  SET_DEFAULT,
  SET_NULL,
} from "./deletion";
export { Expression, ExpressionWrapper, F, Value } from "./expressions";
export { Field } from "./fields/field";
export { FileField } from "./fields/files";
export {
  AutoField,
  BigAutoField,
  BigIntegerField,
  DecimalField,
  FloatField,
  IntegerField,
  PositiveBigIntegerField,
  PositiveIntegerField,
  PositiveSmallIntegerField,
  SmallIntegerField,
} from "./fields/numbers";
export { BooleanField, JSONField, UUIDField } from "./fields/plain";
export { ForeignKey, ManyToManyField, OneToOneField } from "./fields/related";
export { DateField, DateTimeField, TimeField } from "./fields/temporal";
export { CharField, EmailField, SlugField, TextField, URLField } from "./fields/text";
export { Manager } from "./manager";
export type { Meta } from "./options";
export { Q } from "./q";
export { QuerySet } from "./query";
export type { ManyRelatedManager, NullableRelatedManager, RelatedManager } from "./related-managers";
