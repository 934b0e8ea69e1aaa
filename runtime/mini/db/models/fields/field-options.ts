import type { Validator } from "../../../core/validators";
import { isPlainObject, tuple } from "../../../python/values";

export type Choice = readonly [value: unknown, label: unknown];
export type Choices = Iterable<readonly unknown[]> | Readonly<Record<string, unknown>>;

/** The type of a field's value, with null when the field allows it. */
export type OrNull<Value, Null extends boolean> = true extends Null ? Value | null : Value;

export type FieldOptions<Null extends boolean = boolean> = {
  /** Whether the column may hold NULL. */
  null?: Null;
  /** Whether forms and `fullClean` accept an empty value. The database knows nothing of it. */
  blank?: boolean;
  /** The value of a new row, or a function that makes one. */
  default?: unknown;
  /** No two rows may hold the same value. */
  unique?: boolean;
  primaryKey?: boolean;
  /** The allowed values with their labels: `[["d", "Draft"], …]` or `{ d: "Draft" }`. */
  choices?: Choices;
  /** The field's label. */
  verboseName?: string;
  helpText?: string;
  /** False keeps the field out of model forms. */
  editable?: boolean;
  validators?: readonly Validator[];
  /** Replaces messages by their codes, such as `unique`. */
  errorMessages?: Readonly<Record<string, string>>;
  dbIndex?: boolean;
  dbColumn?: string;
};

export const COMMON_OPTIONS =
  "null blank default unique primaryKey choices verboseName helpText editable validators errorMessages dbIndex dbColumn";
export const LACKING_OPTIONS =
  "dbDefault dbComment dbCollation dbTablespace uniqueForDate uniqueForMonth uniqueForYear storage toField throughFields dbConstraint";

export function normaliseChoices(choices: Choices): Choice[] {
  const pairs = isPlainObject(choices) ? Object.entries(choices) : [...(choices as Iterable<readonly unknown[]>)];
  return pairs.map(([value, label]) => {
    const isGroup = Array.isArray(label) || isPlainObject(label);
    return tuple([value, isGroup ? normaliseChoices(label as Choices) : label]);
  });
}
