import { NON_FIELD_ERRORS } from "../../core/exceptions";
import { ValidationError } from "../../core/validation-error";
import { isEmptyValue } from "../../core/validators";
import type { BaseModel } from "./base";
import type { Field } from "./fields/field";
import { capitalise, snakeCase } from "./naming";
import { QuerySet } from "./query";
import { assign, read } from "./row";

export type FullCleanOptions = {
  /** Fields to leave unchecked. */
  exclude?: Iterable<string>;
  validateUnique?: boolean;
  validateConstraints?: boolean;
};

class Findings {
  readonly byField: Record<string, ValidationError[]> = {};

  add(name: string, errors: ValidationError[]): void {
    this.byField[name] = [...(this.byField[name] ?? []), ...errors];
  }

  attempt(check: () => void, name = NON_FIELD_ERRORS): void {
    try {
      check();
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      for (const [key, errors] of Object.entries(error.errorDict ?? { [name]: error.errorList })) this.add(key, errors);
    }
  }

  throwAny(): void {
    if (Object.keys(this.byField).length > 0) throw new ValidationError(this.byField);
  }
}

const namesOf = (exclude: Iterable<string>): string[] => [...exclude].map(snakeCase);

export function cleanFields(row: BaseModel, exclude: Iterable<string>): void {
  const skipped = namesOf(exclude);
  const findings = new Findings();
  for (const field of row._meta.fields) {
    const value = field.valueFromObject(row);
    if (skipped.includes(field.name) || (field.blank && isEmptyValue(value))) continue;
    findings.attempt(() => assign(row, field.valueProperty, field.clean(value)), field.name);
  }
  findings.throwAny();
}

function duplicateError(row: BaseModel, fields: Field[]): ValidationError {
  const labels = fields.map((field) => capitalise(field.verboseName));
  const params = { model_name: capitalise(row._meta.verboseName) };
  if (fields.length === 1) return (fields[0] as Field).error("unique", { ...params, field_label: labels[0] });
  return new ValidationError("%(model_name)s with this %(field_labels)s already exists.", {
    code: "unique_together",
    params: { ...params, field_labels: `${labels.slice(0, -1).join(", ")} and ${labels.at(-1)}` },
  });
}

function checkGroups(row: BaseModel, groups: readonly (readonly string[])[], exclude: Iterable<string>): void {
  const meta = row._meta;
  const skipped = namesOf(exclude);
  const findings = new Findings();
  for (const names of groups) {
    const fields = names.map((name) => meta.concreteField(name));
    const settled = (field: Field): boolean =>
      skipped.includes(field.name) ||
      read(row, field.valueProperty) === null ||
      (field.primaryKey && !row._state.adding);
    if (fields.some(settled)) continue;
    const same = new QuerySet(meta.model).filter(
      Object.fromEntries(fields.map((field) => [field.name, field.valueFromObject(row)])),
    );
    if (!(row._state.adding || row.pk === null ? same : same.exclude({ pk: row.pk })).exists()) continue;
    findings.add(fields.length === 1 ? (fields[0] as Field).name : NON_FIELD_ERRORS, [duplicateError(row, fields)]);
  }
  findings.throwAny();
}

export function validateUnique(row: BaseModel, exclude: Iterable<string>): void {
  const { uniqueTogether, fields } = row._meta;
  checkGroups(
    row,
    [...uniqueTogether, ...fields.filter((field) => field.unique).map((field) => [field.name])],
    exclude,
  );
}

export function fullClean(row: BaseModel, options: FullCleanOptions): void {
  const exclude = namesOf(options.exclude ?? []);
  const findings = new Findings();
  findings.attempt(() => row.cleanFields({ exclude }));
  findings.attempt(() => row.clean());
  // A value that is not valid is not worth a query.
  const unusable = (): string[] => [...exclude, ...Object.keys(findings.byField)];
  if (options.validateUnique ?? true) findings.attempt(() => row.validateUnique({ exclude: unusable() }));
  if (options.validateConstraints ?? true) {
    findings.attempt(() =>
      checkGroups(
        row,
        row._meta.constraints.map(({ fields }) => fields),
        unusable(),
      ),
    );
  }
  findings.throwAny();
}
