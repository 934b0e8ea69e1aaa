import { OverflowError, ValueError } from "./errors";
import { py } from "./protocols";
import { repr } from "./repr";
import { timedelta } from "./timedelta";
import { typeName } from "./types";

const DAY_MS = 86_400_000;
const ORDINAL_OF_EPOCH = 719_163;

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

export function requireIntegers(...parts: unknown[]): void {
  for (const part of parts) {
    if (!Number.isInteger(part)) throw new TypeError(`'${typeName(part)}' object cannot be interpreted as an integer`);
  }
}

/** A day of the calendar with no time, as in `new date(2030, 1, 31)`. Months count from 1. */
export class date {
  constructor(
    readonly year: number,
    readonly month: number,
    readonly day: number,
  ) {
    requireIntegers(year, month, day);
    if (year < 1 || year > 9999) throw new ValueError(`year ${year} is out of range`);
    if (month < 1 || month > 12) throw new ValueError("month must be in 1..12");
    if (day < 1 || day > daysInMonth(year, month)) throw new ValueError("day is out of range for month");
  }

  /** The present day in UTC. */
  static today(): date {
    return date.of(new Date());
  }

  /** The day in UTC on which `moment` falls. */
  static of(moment: Date): date {
    return new date(moment.getUTCFullYear(), moment.getUTCMonth() + 1, moment.getUTCDate());
  }

  /** Reads `2030-01-31`. */
  static fromisoformat(text: string): date {
    const plain = /^(\d{4})(-?)(\d\d)\2(\d\d)$/.exec(text);
    if (plain) return new date(Number(plain[1]), Number(plain[3]), Number(plain[4]));
    const byWeek = /^(\d{4})(-?)W(\d\d)(?:\2([1-7]))?$/.exec(text);
    if (byWeek) {
      const inFirstWeek = new date(Number(byWeek[1]), 1, 4);
      const week = Number(byWeek[3]);
      const days = (week - 1) * 7 + Number(byWeek[4] ?? 1) - inFirstWeek.isoweekday();
      const found = inFirstWeek.add(new timedelta({ days }));
      if (found.isocalendar()[1] === week) return found;
    }
    throw new ValueError(`Invalid isoformat string: ${repr(text)}`);
  }

  /** The day with this number, where 1 January of the year 1 is day 1. */
  static fromordinal(ordinal: number): date {
    if (ordinal < 1 || ordinal > 3_652_059) throw new OverflowError("date value out of range");
    return date.of(new Date((ordinal - ORDINAL_OF_EPOCH) * DAY_MS));
  }

  /** This day's number, where 1 January of the year 1 is day 1. */
  toordinal(): number {
    return new Date(0).setUTCFullYear(this.year, this.month - 1, this.day) / DAY_MS + ORDINAL_OF_EPOCH;
  }

  /** The moment in UTC at which this day begins. */
  atMidnight(): Date {
    return new Date((this.toordinal() - ORDINAL_OF_EPOCH) * DAY_MS);
  }

  /** Monday is 0 and Sunday is 6. */
  weekday(): number {
    return (this.toordinal() + 6) % 7;
  }

  /** Monday is 1 and Sunday is 7. */
  isoweekday(): number {
    return this.weekday() + 1;
  }

  /** The ISO 8601 year, week and weekday. A week belongs to the year that holds its Thursday. */
  isocalendar(): [year: number, week: number, weekday: number] {
    const thursday = date.fromordinal(this.toordinal() + 3 - this.weekday());
    const week = Math.floor((thursday.toordinal() - new date(thursday.year, 1, 1).toordinal()) / 7) + 1;
    return [thursday.year, week, this.isoweekday()];
  }

  /** Python's `day + delta`. */
  add(delta: timedelta): date {
    return date.fromordinal(this.toordinal() + delta.days);
  }

  /** Such as `2030-01-31`. */
  isoformat(): string {
    return this.atMidnight().toISOString().slice(0, 10);
  }

  /** Such as `2030-01-31`. */
  toString(): string {
    return this.isoformat();
  }

  /** Lets `<` and `>` compare two days. */
  valueOf(): string {
    return this.isoformat();
  }

  /** What `JsonResponse` writes for it. */
  toJSON(): string {
    return this.isoformat();
  }

  [py.repr](): string {
    return `datetime.date(${this.year}, ${this.month}, ${this.day})`;
  }

  [py.peek](): string {
    return this[py.repr]();
  }

  [py.compare](other: unknown): number | undefined {
    return other instanceof date ? this.toordinal() - other.toordinal() : undefined;
  }

  [py.add](other: unknown): unknown {
    return other instanceof timedelta ? this.add(other) : undefined;
  }
}
