import { date } from "./date";
import { catching, ValueError } from "./errors";
import { asciiDigits } from "./numbers";
import { SPACE } from "./strings";
import { time } from "./time";

/** A date and time as it was written. `offset` is in seconds, and null when it names no zone. */
export type WrittenDatetime = { day: date; clock: time; offset: number | null };

const CLOCK = String.raw`(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)?`;
const STRICT_CLOCK = new RegExp(`^${CLOCK}$`);
const LOOSE_CLOCK = String.raw`(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,](\d{1,12}))?)?`;
const LOOSE_DAY = String.raw`(\d{4})-(\d\d?)-(\d\d?)`;
const LOOSE_DATETIME = new RegExp(String.raw`^${LOOSE_DAY}[T ]${LOOSE_CLOCK}[${SPACE}]*(Z|[+-]\d\d(?::?\d\d)?)?\n?$`);

const microseconds = (fraction = ""): number => Number(fraction.slice(0, 6).padEnd(6, "0"));

function clockOf([hour, minute, second, fraction]: (string | undefined)[]): time {
  return new time(Number(hour), Number(minute ?? 0), Number(second ?? 0), microseconds(fraction));
}

function offsetOf(text: string | undefined): number | null {
  if (text === undefined) return null;
  if (text === "Z") return 0;
  const parts = STRICT_CLOCK.exec(text.slice(1));
  const seconds = parts ? Number(parts[1]) * 3600 + Number(parts[3] ?? 0) * 60 + Number(parts[4] ?? 0) : Infinity;
  if (seconds >= 86_400)
    throw new ValueError("offset must be a timedelta strictly between -timedelta(hours=24) and timedelta(hours=24)");
  return text.startsWith("-") ? -seconds : seconds;
}

/** Python's `time.fromisoformat`. `24:00` is the midnight that ends the day. */
function strictTime(text: string): { clock: time; offset: number | null; endsDay: boolean } {
  const [, before = "", zone] = /^([^Z+-]*)(.+)?$/s.exec(text) ?? [];
  // Python overlooks one stray character before the zone, unless it falls within the six digits of a fraction.
  const written = zone && !/[.,]\d{0,5}\D$/.test(before) && !STRICT_CLOCK.test(before) ? before.slice(0, -1) : before;
  const [matched, hour, , ...rest] = STRICT_CLOCK.exec(written) ?? [];
  if (!matched) throw new ValueError("Invalid isoformat string");
  const endsDay = hour === "24" && rest.every((part) => !Number(part ?? 0));
  return { clock: clockOf([endsDay ? "0" : hour, ...rest]), offset: offsetOf(zone), endsDay };
}

/** Python's `datetime.fromisoformat`, in which any one character may part the day from the time. */
function strictDatetime(text: string): WrittenDatetime {
  const [, dayText = "", timeText] =
    /^(\d{4}(?:-\d\d-\d\d|\d{4}|-W\d\d(?:-\d(?!\d))?|W\d\d\d?))(?:.(.*))?$/su.exec(text) ?? [];
  const day = date.fromisoformat(dayText);
  if (timeText === undefined) return { day, clock: new time(), offset: null };
  const { clock, offset, endsDay } = strictTime(timeText);
  if (endsDay && day.isoformat() === "9999-12-31") throw new ValueError("year must be in 1..9999, not 10000");
  return { day: endsDay ? date.fromordinal(day.toordinal() + 1) : day, clock, offset };
}

const dayOf = ([year, month, day]: string[]): date => new date(Number(year), Number(month), Number(day));

export function readDate(text: string): date | null {
  const strict = catching([ValueError], () => date.fromisoformat(text), null);
  const loose = strict ? null : new RegExp(`^${LOOSE_DAY}\\n?$`).exec(asciiDigits(text));
  return loose ? dayOf(loose.slice(1)) : strict;
}

export function readTime(text: string): time | null {
  const strict = catching([ValueError], () => strictTime(text.replace(/^T/, "")).clock, null);
  const loose = strict ? null : new RegExp(`^${LOOSE_CLOCK}\\n?$`).exec(asciiDigits(text));
  return loose ? clockOf(loose.slice(1)) : strict;
}

export function readDatetime(text: string): WrittenDatetime | null {
  const strict = catching([ValueError], () => strictDatetime(text), null);
  const loose = strict ? null : LOOSE_DATETIME.exec(asciiDigits(text));
  return loose ? { day: dayOf(loose.slice(1)), clock: clockOf(loose.slice(4)), offset: offsetOf(loose[8]) } : strict;
}

/** The `Date` whose UTC fields are `day` and `clock`. It keeps whole milliseconds only. */
export function combine(day: date, { hour, minute, second, microsecond }: time): Date {
  return new Date(day.atMidnight().setUTCHours(hour, minute, second, Math.floor(microsecond / 1000)));
}
