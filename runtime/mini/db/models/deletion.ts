import { IntegrityError } from "../errors";
import type { BaseModel } from "./base";
import type { Field } from "./fields/field";

/** What becomes of a row when the row that it points to is deleted. */
export type OnDelete =
  | { readonly action: "cascade" | "protect" | "restrict" | "nothing" }
  | { readonly action: "set"; value(field: Field): unknown };

/** The row is deleted too. */
export const CASCADE: OnDelete = { action: "cascade" };
/** The deletion is refused with a `ProtectedError`. */
export const PROTECT: OnDelete = { action: "protect" };
/** The deletion is refused, unless a cascade of the same deletion removes this row anyway. */
export const RESTRICT: OnDelete = { action: "restrict" };
/** The key becomes null. The field needs `null: true`. */
export const SET_NULL: OnDelete = { action: "set", value: () => null };
/** The key becomes the field's default. */
export const SET_DEFAULT: OnDelete = { action: "set", value: (field) => field.getDefault() };
/** Nothing is done, so the database refuses the deletion. */
export const DO_NOTHING: OnDelete = { action: "nothing" };

/** The key becomes `value`, or what `value` returns. */
export function SET(value: unknown): OnDelete {
  return { action: "set", value: () => (typeof value === "function" ? value() : value) };
}

/** A row cannot be deleted while a `PROTECT` key points to it. */
export class ProtectedError extends IntegrityError {
  constructor(
    message: string,
    readonly protectedObjects: BaseModel[],
  ) {
    super(message);
  }
}

/** A row cannot be deleted while a `RESTRICT` key points to it. */
export class RestrictedError extends IntegrityError {
  constructor(
    message: string,
    readonly restrictedObjects: BaseModel[],
  ) {
    super(message);
  }
}
