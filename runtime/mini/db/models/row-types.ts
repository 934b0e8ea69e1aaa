import type { BaseModel } from "./base";
import type { Field } from "./fields/field";
import type { Manager } from "./manager";
import type { ModelClass } from "./row";

export type Fields = Record<string, Field>;

type Snake<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${Snake<Rest>}`
  : "";

/** The properties that these fields give a row: one for each, and `publisherId` beside a foreign key `publisher`. */
export type ValuesOf<Declared extends Fields> = { -readonly [Name in keyof Declared]: Declared[Name]["_value"] } & {
  [Name in keyof Declared & string as Declared[Name] extends { _key: unknown }
    ? `${Name}Id`
    : never]: Declared[Name] extends { _key: infer Key } ? Key : never;
};

type DataKey<Row> = {
  [Name in keyof Row & string]: Name extends keyof BaseModel
    ? never
    : Row[Name] extends (...args: never[]) => unknown
      ? never
      : Name;
}[keyof Row & string];

type LookupName =
  | ("exact" | "iexact" | "contains" | "icontains" | "startswith" | "istartswith" | "endswith" | "iendswith")
  | ("gt" | "gte" | "lt" | "lte" | "in" | "range" | "isnull");

/** Keeps the editor's suggestions while allowing any other string, such as a name across a relation. */
type AnyOther = string & {};

/** A field's name as Django spells it. */
export type FieldName<Row> = Snake<DataKey<Row>> | "pk" | AnyOther;

/** Values for a row's fields. Django converts them, so `"12"` will do for an integer. */
export type RowValues<Row> = string extends keyof Row
  ? Record<string, unknown>
  : { [Name in DataKey<Row> | "pk"]?: unknown };

/** Field lookups, such as `{ title__icontains: "sea", publisher__name: "Faber" }`. */
export type RowLookups<Row> = {
  [Name in Snake<DataKey<Row>> | "pk" as Name | `${Name}__${LookupName}`]?: unknown;
} & { [lookup: string]: unknown };

/** What `Model.with` returns: a model that knows the types of its rows. */
export interface TypedModel<Row extends BaseModel>
  extends Pick<ModelClass<Row>, Exclude<keyof ModelClass, "prototype">> {
  new (values?: RowValues<Row>): Row;
  readonly prototype: Row;
  /** Where every query starts: `Book.objects.filter(…)`. */
  objects: Manager<Row>;
  /** Adds further fields to an abstract model. */
  with<More extends Fields>(fields: More): TypedModel<Row & ValuesOf<More>>;
}
