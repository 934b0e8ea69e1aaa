import { date, time, timedelta } from "../../datetime";
import { Decimal } from "../../decimal";
import { NotInMini } from "../../python/errors";
import { isFloat, isInt } from "../../python/values";
import type { Field } from "./fields/field";
import { DecimalField, FloatField, IntegerField } from "./fields/numbers";
import { BooleanField } from "./fields/plain";
import { DateField, DateTimeField, TimeField } from "./fields/temporal";
import { CharField } from "./fields/text";
import { type Fragment, sql } from "./sql/fragment";

export function fieldOfValue(value: unknown): Field | null {
  if (value === null || value === undefined) return null;
  if (typeof value === "boolean") return new BooleanField();
  if (isInt(value)) return new IntegerField();
  if (isFloat(value)) return new FloatField();
  if (value instanceof Decimal) return new DecimalField();
  if (value instanceof Date) return new DateTimeField();
  if (value instanceof date) return new DateField();
  if (value instanceof timedelta) throw new NotInMini("timedelta inside a query expression");
  return value instanceof time ? new TimeField() : new CharField();
}

/** The type of `left + right` and its kin. An integer gives way to a float or a decimal. */
export function fieldOfArithmetic(left: Field | null, right: Field | null): Field | null {
  if (left?.family === "temporal" || right?.family === "temporal")
    throw new NotInMini("arithmetic on dates inside a query");
  if (left?.family !== "integer") return left ?? right;
  return right === null || right.family === "integer" ? new IntegerField() : right;
}

export function commonField(one: Field, other: Field): Field | null {
  return one.family === other.family ? one : null;
}

/** A decimal is bound as text, which SQLite would compare as text without the cast. */
export function numeric(field: Field | null, value: Fragment): Fragment {
  return field?.family === "decimal" ? sql`(CAST(${value} AS NUMERIC))` : value;
}
