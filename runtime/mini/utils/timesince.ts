import { settings } from "../conf";
import { date, daysInMonth } from "../python/date";
import { AttributeError, ValueError } from "../python/errors";
import { qualifiedTypeName } from "../python/types";
import { truthy } from "../python/values";
import { wallClock } from "../python/zones";

const UNITS = ["year", "month", "week", "day", "hour", "minute"];
const SECONDS_IN = [604_800, 86_400, 3_600, 60];

type Options = { depth?: number };

function asMoment(value: unknown): Date {
  if (value instanceof Date) return value;
  if (value instanceof date) return value.atMidnight();
  throw new AttributeError(`'${qualifiedTypeName(value)}' object has no attribute 'year'`);
}

/** The count of each of the units from `start` to the later `end`. */
function countUnits(start: Date, end: Date): number[] {
  const intoMonth = (moment: Date): number => moment.getTime() - new Date(moment).setUTCDate(1) + time(moment);
  const time = (moment: Date): number => moment.getTime() - new Date(moment).setUTCHours(0, 0, 0, 0);
  const monthNumber = (moment: Date): number => moment.getUTCFullYear() * 12 + moment.getUTCMonth();
  const months = monthNumber(end) - monthNumber(start) - Number(intoMonth(start) > intoMonth(end));
  const reached = new Date(start);
  if (months > 0) {
    const [year, month] = [Math.floor((monthNumber(start) + months) / 12), (monthNumber(start) + months) % 12];
    // Django gives February 28 days in every year.
    reached.setUTCFullYear(year, month, Math.min(start.getUTCDate(), daysInMonth(1, month + 1)));
    reached.setUTCMilliseconds(0);
  }
  let rest = (end.getTime() - reached.getTime()) / 1000;
  const counts = SECONDS_IN.map((size) => {
    const count = Math.floor(rest / size);
    rest -= count * size;
    return count;
  });
  return [Math.floor(months / 12), months % 12, ...counts];
}

function describeSpan(start: Date, end: Date, { depth = 2 }: Options): string {
  if (depth <= 0) throw new ValueError("depth must be greater than 0.");
  const counts = end.getTime() - start.getTime() < 1000 ? [] : countUnits(start, end);
  const parts: string[] = [];
  for (let unit = counts.findIndex(Boolean); counts[unit] && parts.length < depth; unit++) {
    parts.push(`${counts[unit]}\u00a0${UNITS[unit]}${counts[unit] === 1 ? "" : "s"}`);
  }
  return parts.join(", ") || "0\u00a0minutes";
}

function bothEnds(value: Date | date, now: Date | date | null | undefined): [Date, Date] {
  const present = value instanceof Date ? new Date() : wallClock(settings.TIME_ZONE, new Date());
  const ends: [Date, Date] = [asMoment(value), truthy(now) ? asMoment(now) : present];
  if (truthy(now) && value instanceof Date !== now instanceof Date) {
    throw new TypeError("can't subtract offset-naive and offset-aware datetimes");
  }
  return ends;
}

/** How long ago `value` was, in at most two neighbouring units: `"2 weeks, 3 days"`. */
export function timesince(value: Date | date, now?: Date | date | null, options: Options = {}): string {
  return describeSpan(...bothEnds(value, now), options);
}

/** How long it is until `value`, in at most two neighbouring units. */
export function timeuntil(value: Date | date, now?: Date | date | null, options: Options = {}): string {
  const [end, start] = bothEnds(value, now);
  return describeSpan(start, end, options);
}
