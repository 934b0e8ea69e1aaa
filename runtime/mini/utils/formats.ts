import { settings } from "../conf";
import { Decimal } from "../decimal";
import { date } from "../python/date";
import { NotInMini } from "../python/errors";
import { str } from "../python/repr";
import { time } from "../python/time";
import { isFloat, isInt } from "../python/types";
import { formatByCodes } from "./date-codes";

/** The formats of English. As in Django, the language's formats win over settings of the same names. */
const FORMATS = new Map(
  Object.entries({
    DATE_FORMAT: "N j, Y",
    TIME_FORMAT: "P",
    DATETIME_FORMAT: "N j, Y, P",
    YEAR_MONTH_FORMAT: "F Y",
    MONTH_DAY_FORMAT: "F j",
    SHORT_DATE_FORMAT: "m/d/Y",
    SHORT_DATETIME_FORMAT: "m/d/Y P",
    DECIMAL_SEPARATOR: ".",
    THOUSAND_SEPARATOR: ",",
  }),
);

/** Dates, numbers and messages would look different in another language, or with naive datetimes. */
export function requireDefaultLocale(): void {
  const code = settings.LANGUAGE_CODE;
  if (!/^en(?:-us)?$/i.test(code)) throw new NotInMini(`formats or translations for the LANGUAGE_CODE "${code}"`);
}

/** The format that a name such as `"SHORT_DATE_FORMAT"` stands for. Any other text is its own format. */
export function getFormat(name: string): string {
  requireDefaultLocale();
  return FORMATS.get(name) ?? name;
}

/** Writes a date by a named or a literal format. A `Date` is shown in UTC. */
export function dateFormat(value: Date | date, format?: string | null): string {
  return formatByCodes(value, getFormat(format || "DATE_FORMAT"), "UTC");
}

/** Writes a time by a named or a literal format. A `Date` is shown in UTC. */
export function timeFormat(value: Date | time, format?: string | null): string {
  return formatByCodes(value, getFormat(format || "TIME_FORMAT"), "UTC", true);
}

/** `"1234567.8"` as `"1,234,567.8"`. */
export function groupThousands(numeral: string): string {
  return numeral.replace(/[^-.]+/, (whole) => {
    const head = whole.length % 3 || 3;
    return whole.slice(0, head) + whole.slice(head).replace(/.../g, ",$&");
  });
}

/** Beyond this many digits, a number keeps its exponent instead of being written out. */
export const MOST_DIGITS = 200;

function writeNumber(value: unknown): string {
  const text = str(value);
  const exact = value instanceof Decimal ? value : text.includes("e") ? new Decimal(text) : null;
  if (!exact) return text;
  const digits = String(exact.coefficient);
  if (digits.length + Math.abs(exact.exponent) <= MOST_DIGITS) return exact.toPlainString();
  const power = exact.exponent + digits.length - 1;
  const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
  return `${exact.negative ? "-" : ""}${mantissa}e${power < 0 ? "" : "+"}${power}`;
}

/** A number, date or time as a template prints it. Other values come back as they are. */
export function localize(value: unknown): unknown {
  if (typeof value === "string") return value;
  if (isInt(value) && !settings.USE_THOUSAND_SEPARATOR) return String(value);
  if (isInt(value) || isFloat(value) || value instanceof Decimal) {
    requireDefaultLocale();
    const numeral = writeNumber(value);
    return settings.USE_THOUSAND_SEPARATOR && !numeral.includes("e") ? groupThousands(numeral) : numeral;
  }
  if (value instanceof Date) return formatByCodes(value, getFormat("DATETIME_FORMAT"), settings.TIME_ZONE);
  if (value instanceof date) return dateFormat(value);
  return value instanceof time ? timeFormat(value) : value;
}
