import { settings } from "../../../conf";
import { FieldError } from "../../../core/exceptions";
import { NotInMini } from "../../../python/errors";
import type { Field } from "../fields/field";
import { IntegerField } from "../fields/numbers";
import { JSONField } from "../fields/plain";
import { DateField, DateTimeField, TimeField } from "../fields/temporal";
import { snakeCase } from "../naming";
import { closeMatches } from "./close-matches";
import { bound, type Fragment, raw, sql } from "./fragment";
import { Term } from "./terms";

const DATE_PARTS = ["year", "month", "day", "week_day", "iso_week_day", "week", "iso_year", "quarter"];
const TIME_PARTS = ["hour", "minute", "second"];

export const TEXT_LOOKUPS = ["iexact", "contains", "icontains", "startswith", "istartswith", "endswith", "iendswith"];
export const KEY_LOOKUPS = ["exact", "in", "gt", "gte", "lt", "lte", "isnull"];
export const LOOKUPS = [...KEY_LOOKUPS, ...TEXT_LOOKUPS, "range", "regex", "iregex"];

/** A part of a date or time, such as `published_on__year`. */
export class Extracted extends Term {
  constructor(
    readonly part: string,
    readonly source: Term,
    field: Field,
    write: (source: Fragment) => Fragment,
  ) {
    super(field, [source], ([inner]) => write(inner as Fragment));
  }
}

function transformsOf(field: Field | null): string[] {
  if (field instanceof DateTimeField) return [...DATE_PARTS, ...TIME_PARTS, "date", "time"];
  if (field instanceof DateField) return DATE_PARTS;
  return field instanceof TimeField ? TIME_PARTS : [];
}

export function findTransform(term: Term, spelling: string): Term | null {
  const part = snakeCase(spelling);
  if (term.field instanceof JSONField) throw new NotInMini(`'${part}' lookup on a JSONField`);
  if (!transformsOf(term.field).includes(part)) return null;
  const zones = sql`${bound(settings.TIME_ZONE)}, ${bound("UTC")}`;
  if (part === "date" || part === "time") {
    const field = part === "date" ? new DateField() : new TimeField();
    return new Extracted(part, term, field, (inner) => sql`django_datetime_cast_${raw(part)}(${inner}, ${zones})`);
  }
  const kind = term.field?.columnType ?? "";
  return new Extracted(part, term, new IntegerField(), (inner) =>
    kind === "datetime"
      ? sql`django_datetime_extract(${bound(part)}, ${inner}, ${zones})`
      : sql`django_${raw(kind)}_extract(${bound(part)}, ${inner})`,
  );
}

export function unsupportedLookup(names: string[], kind: string, known: string[]): FieldError {
  const likely = closeMatches(names[0] ?? "", known);
  const ending = likely.length > 0 ? `, perhaps you meant ${likely.join(" or ")}?` : ".";
  return new FieldError(
    `Unsupported lookup '${names.join("__")}' for ${kind} or join on the field not permitted${ending}`,
  );
}

export function transform(term: Term, part: string, following: string[] = []): Term {
  const result = findTransform(term, part);
  if (result) return result;
  throw unsupportedLookup([part, ...following], term.field?.constructor.name ?? "Field", [
    ...LOOKUPS,
    ...transformsOf(term.field),
  ]);
}
