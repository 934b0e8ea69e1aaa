import { MONTHS, WEEKDAYS } from "./calendar-names";
import { date } from "./date";
import { NotInMini, ValueError } from "./errors";
import { combine } from "./iso-parsing";
import { asciiDigits } from "./numbers";
import { repr } from "./repr";
import { SPACE } from "./strings";
import { time } from "./time";

const pad = (number: number, width = 2): string => String(number).padStart(width, "0");
const short = (name: string | undefined): string => (name ?? "").slice(0, 3);

/** `read` is the pattern that `strptime` matches for the directive. */
const DIRECTIVES: Record<string, { write(day: date, clock: time): string; read: string }> = {
  Y: { write: (day) => pad(day.year, 4), read: "\\d{4}" },
  y: { write: (day) => pad(day.year % 100), read: "\\d\\d" },
  m: { write: (day) => pad(day.month), read: "1[0-2]|0?[1-9]" },
  d: { write: (day) => pad(day.day), read: "3[01]|[12]\\d|[0 ]?[1-9]" },
  B: { write: (day) => MONTHS[day.month - 1] ?? "", read: MONTHS.join("|") },
  b: { write: (day) => short(MONTHS[day.month - 1]), read: MONTHS.map(short).join("|") },
  A: { write: (day) => WEEKDAYS[day.weekday()] ?? "", read: WEEKDAYS.join("|") },
  a: { write: (day) => short(WEEKDAYS[day.weekday()]), read: WEEKDAYS.map(short).join("|") },
  H: { write: (_, clock) => pad(clock.hour), read: "2[0-3]|[01 ]?\\d" },
  I: { write: (_, clock) => pad(clock.hour % 12 || 12), read: "1[0-2]|[0 ]?[1-9]" },
  p: { write: (_, clock) => (clock.hour < 12 ? "AM" : "PM"), read: "am|pm" },
  M: { write: (_, clock) => pad(clock.minute), read: "[0-5]?\\d" },
  S: { write: (_, clock) => pad(clock.second), read: "6[01]|[0-5]?\\d" },
  f: { write: (_, clock) => pad(clock.microsecond, 6), read: "\\d{1,6}" },
};

function directive(letter: string): (typeof DIRECTIVES)[string] {
  const found = DIRECTIVES[letter];
  if (!found) throw new NotInMini(`%${letter} in formats of dates`);
  return found;
}

/** Python's `value.strftime(format)`, as in `strftime(day, "%d/%m/%Y")`. A `Date` is shown in UTC. */
export function strftime(value: Date | date | time, format: string): string {
  const day = value instanceof Date ? date.of(value) : value instanceof date ? value : new date(1900, 1, 1);
  const clock = value instanceof Date ? time.of(value) : value instanceof time ? value : new time();
  return format.replace(/%(.)/gs, (_, letter: string) =>
    letter === "%" ? letter : directive(letter).write(day, clock),
  );
}

const FORMAT_PIECE = new RegExp(`%(.)|([${SPACE}]+)|[\\\\^$.*+?()[\\]{}|]`, "gs");

export function readByFormat(text: string, format: string): { day: date; clock: time } {
  const pattern = format.replace(FORMAT_PIECE, (piece, letter?: string, spaces?: string) => {
    if (letter) return letter === "%" ? letter : `(?<${letter}>${directive(letter).read})`;
    return spaces ? `[${SPACE}]+` : `\\${piece}`;
  });
  // Python takes the digits of other scripts in a year, but not in the parts whose range it spells out.
  const match = new RegExp(`^${pattern}`, "i").exec(text.replace(/\p{Nd}{4}/gu, (year) => asciiDigits(year)));
  if (!match) throw new ValueError(`time data ${repr(text)} does not match format ${repr(format)}`);
  if (match[0].length < text.length) throw new ValueError(`unconverted data remains: ${text.slice(match[0].length)}`);
  const { Y, y, m, d = 1, B, b = B, H = 0, I, p = "", M = 0, S = 0, f = "" } = match.groups ?? {};
  const year = y ? Number(y) + (Number(y) < 69 ? 2000 : 1900) : Number(Y ?? 1900);
  const month = b
    ? MONTHS.findIndex((name) => short(name).toLowerCase() === short(b).toLowerCase()) + 1
    : Number(m ?? 1);
  const hour = I ? (Number(I) % 12) + (p.toLowerCase() === "pm" ? 12 : 0) : Number(H);
  return {
    day: new date(year, month, Number(d)),
    clock: new time(hour, Number(M), Number(S), Number(f.padEnd(6, "0"))),
  };
}

/** Python's `datetime.strptime(text, format)`, read as UTC. Throws `ValueError` when the text does not fit. */
export function strptime(text: string, format: string): Date {
  const { day, clock } = readByFormat(text, format);
  return combine(day, clock);
}
