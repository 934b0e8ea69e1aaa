import type { Database, SqlValue } from "sql.js";
import { date, time } from "../../datetime";
import { compileRegex } from "../../python/regex";
import { wallClock } from "../../python/zones";
import { parseStoredDateTime } from "../stored-time";

function partOf(part: SqlValue, wall: Date): number | undefined {
  const day = date.of(wall);
  const parts: Record<string, () => number> = {
    year: () => day.year,
    month: () => day.month,
    day: () => day.day,
    quarter: () => Math.ceil(day.month / 3),
    week: () => day.isocalendar()[1],
    iso_year: () => day.isocalendar()[0],
    week_day: () => wall.getUTCDay() + 1,
    iso_week_day: () => day.isoweekday(),
    hour: () => wall.getUTCHours(),
    minute: () => wall.getUTCMinutes(),
    second: () => wall.getUTCSeconds(),
  };
  return parts[String(part)]?.();
}

function matches(pattern: string, text: string): boolean {
  const ignoresCase = pattern.startsWith("(?i)");
  return compileRegex(ignoresCase ? pattern.slice(4) : pattern, ignoresCase ? "i" : "").test(text);
}

/** The functions that Django adds to SQLite. sql.js takes the number of arguments from each function's `length`. */
export function addFunctions(database: Database): void {
  const local = (value: SqlValue, zone: SqlValue): Date => wallClock(String(zone), parseStoredDateTime(String(value)));
  const functions: Record<string, (...args: SqlValue[]) => unknown> = {
    django_date_extract: (part, value) => value && partOf(part, local(value, "UTC")),
    django_time_extract: (part, value) => value && partOf(part, local(`2000-01-01 ${value}`, "UTC")),
    django_datetime_extract: (part, value, zone, _storedZone) => value && partOf(part, local(value, zone)),
    django_datetime_cast_date: (value, zone, _storedZone) => value && String(date.of(local(value, zone))),
    django_datetime_cast_time: (value, zone, _storedZone) => value && String(time.of(local(value, zone))),
    regexp: (pattern, text) => {
      if (pattern === null || text === null) return null;
      try {
        return matches(String(pattern), String(text));
      } catch {
        // sql.js passes a thrown string on to SQLite as the error's text.
        throw "user-defined function raised exception";
      }
    },
    RAND: () => Math.random(),
  };
  for (const [name, implementation] of Object.entries(functions)) database.create_function(name, implementation);
}
