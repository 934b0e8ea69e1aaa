import type { date, time } from "../datetime";
import { combine, readDate, readDatetime, readTime } from "../python/iso-parsing";

/** Reads `2030-01-31`. Gives null for text of another form, and throws `ValueError` for a day that does not exist. */
export function parseDate(text: string): date | null {
  return readDate(String(text));
}

/** Reads `09:30` or `09:30:15`. Gives null for text of another form, and throws `ValueError` for an impossible time. */
export function parseTime(text: string): time | null {
  return readTime(String(text));
}

/** Reads `2030-01-31T09:30:00+01:00`, as UTC if it names no zone. Gives null for text of another form. */
export function parseDatetime(text: string): Date | null {
  const written = readDatetime(String(text));
  return written && new Date(combine(written.day, written.clock).getTime() - (written.offset ?? 0) * 1000);
}
