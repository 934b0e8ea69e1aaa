import { settings } from "../conf";
import { MONTHS, WEEKDAYS } from "../python/calendar-names";
import { date, daysInMonth, isLeapYear } from "../python/date";
import { AttributeError } from "../python/errors";
import { isoformat, str } from "../python/repr";
import { time } from "../python/time";
import { qualifiedTypeName } from "../python/types";
import { momentsAt, utcOffset, WallClock, wallClock, zoneAbbreviation } from "../python/zones";

const PRESS_MONTHS = "Jan. Feb. March April May June July Aug. Sept. Oct. Nov. Dec.".split(" ");

const pad = (number: number, width = 2): string => String(number).padStart(width, "0");

function offsetText(seconds: number, separator: string): string {
  const minutes = Math.floor(Math.abs(seconds) / 60);
  return `${seconds < 0 ? "-" : "+"}${pad(Math.floor(minutes / 60))}${separator}${pad(minutes % 60)}`;
}

/** A value as the clocks and calendars of one zone show it. Asking for a part that it lacks throws. */
class Reading {
  readonly #wall: Date | null;

  constructor(
    readonly value: unknown,
    readonly zone: string,
  ) {
    this.#wall = value instanceof Date ? wallClock(zone, value) : null;
  }

  get day(): date {
    return this.#wall ? date.of(this.#wall) : this.value instanceof date ? this.value : this.lacks("year");
  }

  get clock(): time {
    return this.#wall ? time.of(this.#wall) : this.value instanceof time ? this.value : this.lacks("hour");
  }

  /** What `describe` says about the zone; nothing for a value without one, or in an hour that the clocks repeat. */
  aboutZone(describe: (moment: Date) => unknown): unknown {
    return this.#wall && momentsAt(this.zone, this.#wall).length === 1 ? describe(this.value as Date) : "";
  }

  /** The same reading with a time, which for a day is its midnight. */
  withClock(): Reading & { value: Date } {
    if (this.value instanceof Date) return new Reading(this.value, this.zone) as Reading & { value: Date };
    if (!(this.value instanceof date)) {
      throw new TypeError(
        `combine() argument 1 must be datetime.date, not ${this.value === null ? "None" : qualifiedTypeName(this.value)}`,
      );
    }
    const midnight = this.value.atMidnight();
    return new Reading(momentsAt(settings.TIME_ZONE, midnight)[0] ?? midnight, settings.TIME_ZONE).withClock();
  }

  iso(): string {
    if (this.value instanceof date || this.value instanceof time) return this.value.isoformat();
    if (!this.#wall) return this.lacks("isoformat");
    return isoformat(this.#wall).slice(0, -6) + offsetText(utcOffset(this.zone, this.value as Date), ":");
  }

  lacks(attribute: string): never {
    throw new AttributeError(`'${qualifiedTypeName(this.value)}' object has no attribute '${attribute}'`);
  }
}

const hour12 = ({ hour }: time): number => hour % 12 || 12;
const shortTime = (clock: time): string => `${hour12(clock)}${clock.minute ? `:${pad(clock.minute)}` : ""}`;
const halfOfDay = ({ hour }: time): string => (hour < 12 ? "a.m." : "p.m.");
const monthName = ({ month }: date): string => MONTHS[month - 1] ?? "";
const weekdayName = (day: date): string => WEEKDAYS[day.weekday()] ?? "";

function isSummerTime(zone: string, moment: Date): boolean {
  const offsets = [0, 6].map((month) => utcOffset(zone, new Date(new Date(moment).setUTCMonth(month, 1))));
  return utcOffset(zone, moment) > Math.min(...offsets);
}

function rfc5322(reading: Reading): string {
  const { day, clock, value, zone } = reading.withClock();
  const calendar = `${weekdayName(day).slice(0, 3)}, ${pad(day.day)} ${monthName(day).slice(0, 3)} ${pad(day.year, 4)}`;
  return `${calendar} ${clock.isoformat().slice(0, 8)} ${offsetText(utcOffset(zone, value), "")}`;
}

type Codes = Record<string, (reading: Reading) => unknown>;

const TIME_CODES: Codes = {
  a: ({ clock }) => halfOfDay(clock),
  A: ({ clock }) => (clock.hour < 12 ? "AM" : "PM"),
  e: (reading) => reading.aboutZone((moment) => zoneAbbreviation(reading.zone, moment)),
  f: ({ clock }) => shortTime(clock),
  g: ({ clock }) => hour12(clock),
  G: ({ clock }) => clock.hour,
  h: ({ clock }) => pad(hour12(clock)),
  H: ({ clock }) => pad(clock.hour),
  i: ({ clock }) => pad(clock.minute),
  O: (reading) => reading.aboutZone((moment) => offsetText(utcOffset(reading.zone, moment), "")),
  P: ({ clock }) => {
    if (clock.minute === 0 && clock.hour % 12 === 0) return clock.hour ? "noon" : "midnight";
    return `${shortTime(clock)} ${halfOfDay(clock)}`;
  },
  s: ({ clock }) => pad(clock.second),
  T: (reading) => reading.aboutZone((moment) => zoneAbbreviation(reading.zone, moment)),
  u: ({ clock }) => pad(clock.microsecond, 6),
  Z: (reading) => reading.aboutZone((moment) => utcOffset(reading.zone, moment)),
};

const DATE_CODES: Codes = {
  b: ({ day }) => monthName(day).slice(0, 3).toLowerCase(),
  c: (reading) => reading.iso(),
  d: ({ day }) => pad(day.day),
  D: ({ day }) => weekdayName(day).slice(0, 3),
  E: ({ day }) => monthName(day),
  F: ({ day }) => monthName(day),
  I: (reading) => reading.aboutZone((moment) => Number(isSummerTime(reading.zone, moment))),
  j: ({ day }) => day.day,
  l: ({ day }) => weekdayName(day),
  L: ({ day }) => isLeapYear(day.year),
  m: ({ day }) => pad(day.month),
  M: ({ day }) => monthName(day).slice(0, 3),
  n: ({ day }) => day.month,
  N: ({ day }) => PRESS_MONTHS[day.month - 1],
  o: ({ day }) => day.isocalendar()[0],
  r: rfc5322,
  S: ({ day: { day } }) => (day >= 11 && day <= 13 ? "th" : (["th", "st", "nd", "rd"][day % 10] ?? "th")),
  t: ({ day }) => daysInMonth(day.year, day.month),
  U: (reading) => Math.trunc(reading.withClock().value.getTime() / 1000),
  w: ({ day }) => day.isoweekday() % 7,
  W: ({ day }) => day.isocalendar()[1],
  y: ({ day }) => pad(day.year % 100),
  Y: ({ day }) => pad(day.year, 4),
  z: ({ day }) => day.toordinal() - new date(day.year, 1, 1).toordinal() + 1,
};

const CODE = new RegExp(`(?<!\\\\)([${Object.keys({ ...TIME_CODES, ...DATE_CODES }).join("")}])`);

/** Writes `value` by a format such as `"j F Y"`, as seen in `zone`. With `timeOnly`, codes for dates throw. */
export function formatByCodes(value: unknown, format: string, zone: string, timeOnly = false): string {
  const reading = new Reading(value instanceof WallClock ? (momentsAt(zone, value)[0] ?? value) : value, zone);
  const pieces = format.split(CODE).map((piece, index) => {
    if (index % 2 === 0) return piece.replace(/\\([^\n])/g, "$1");
    if (value instanceof date && piece in TIME_CODES) {
      throw new TypeError(
        `The format for date objects may not contain time-related format specifiers (found '${piece}').`,
      );
    }
    const write = TIME_CODES[piece] ?? (timeOnly ? undefined : DATE_CODES[piece]);
    if (!write) throw new AttributeError(`'TimeFormat' object has no attribute '${piece}'`);
    return str(write(reading));
  });
  return pieces.join("");
}
