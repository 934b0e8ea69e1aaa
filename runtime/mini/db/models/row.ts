import type { MultipleObjectsReturned, ObjectDoesNotExist } from "../../core/exceptions";
import { unwrapLazy } from "../../python/values";
import type { BaseModel } from "./base";
import type { Manager } from "./manager";
import type { Options } from "./options";

/** Any model: `Book`, not one of its rows. */
export interface ModelClass<Row extends BaseModel = BaseModel> {
  new (values?: never): Row;
  readonly name: string;
  readonly prototype: Row;
  readonly _meta: Options;
  /** The first manager that the model declares; usually `objects`. */
  readonly _defaultManager: Manager<Row>;
  /** Thrown by `get` when no row matches. */
  readonly DoesNotExist: typeof ObjectDoesNotExist;
  /** Thrown by `get` when several rows match. */
  readonly MultipleObjectsReturned: typeof MultipleObjectsReturned;
}

export type RowState = {
  /** True until the row has been saved or was read from the database. */
  adding: boolean;
  /** Related rows that were already fetched, and the files of file fields, by the field's name. */
  cache: Map<string, unknown>;
};

/** Given to a constructor in place of values, it makes a row whose fields the caller fills in. */
export const UNFILLED = Symbol("unfilled");

/** The row that `value` is or stands for, as `request.user` does; otherwise null. */
export function asRow(lazy: unknown): BaseModel | null {
  const value = unwrapLazy(lazy);
  return typeof value === "object" && value !== null && "_state" in value ? (value as BaseModel) : null;
}

export function newRow<Row extends BaseModel>(model: ModelClass<Row>, values: object | typeof UNFILLED): Row {
  return new model(values as never);
}

export function read(row: object, property: string): unknown {
  return (row as Record<string, unknown>)[property];
}

export function assign(row: object, property: string, value: unknown): void {
  (row as Record<string, unknown>)[property] = value;
}

/** Keeps templates from calling these methods. */
export function altersData(prototype: object, ...methods: string[]): void {
  for (const name of methods) Object.assign(read(prototype, name) as object, { altersData: true });
}
