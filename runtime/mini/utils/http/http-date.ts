import { ValueError } from "../../python/errors";
import { repr } from "../../python/values";

/** A time as HTTP writes it, such as `Tue, 01 Jan 2030 00:00:00 GMT`. It takes seconds since 1970; the default is now. */
export function httpDate(epochSeconds: number | null = null): string {
  const date = new Date(epochSeconds === null ? Date.now() : Math.floor(epochSeconds) * 1000);
  const year = date.getUTCFullYear();
  if (!(year >= 1 && year <= 9999)) throw new ValueError(`year must be in 1..9999, not ${year}`);
  return date.toUTCString();
}

const TIME = /(?<time>\d\d:\d\d:\d\d)/.source;
const FORMATS = [
  `\\w{3}, (?<day>\\d\\d) (?<month>\\w{3}) (?<year>\\d{4}) ${TIME} GMT`,
  `\\w{6,9}, (?<day>\\d\\d)-(?<month>\\w{3})-(?<year>\\d\\d) ${TIME} GMT`,
  `\\w{3} (?<month>\\w{3}) (?<day>[ \\d]\\d) ${TIME} (?<year>\\d{4})`,
].map((format) => new RegExp(`^${format}\\n?$`));
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/** A year of two digits lies at most fifty years ahead. */
function fullYear(year: number): number {
  if (year >= 100) return year;
  const now = new Date().getUTCFullYear();
  const inThisCentury = now - (now % 100) + year;
  return inThisCentury > now + 50 ? inThisCentury - 100 : inThisCentury;
}

/** The seconds since 1970 of a date in any of HTTP's three formats. */
export function parseHttpDate(text: string): number {
  const parts = FORMATS.map((format) => format.exec(text)?.groups).find(Boolean);
  if (!parts) throw new ValueError(`${repr(text)} is not in a valid HTTP date format`);
  const { year = "", month = "", day = "", time } = parts;
  const pad = (value: number, width: number) => String(value).padStart(width, "0");
  const monthNumber = MONTHS.indexOf(month.toLowerCase()) + 1;
  const iso = `${pad(fullYear(Number(year)), 4)}-${pad(monthNumber, 2)}-${pad(Number(day), 2)}T${time}.000Z`;
  // JavaScript would take 31 February for a day in March.
  if (new Date(iso).toJSON() !== iso) throw new ValueError(`${repr(text)} is not a valid date`);
  return Date.parse(iso) / 1000;
}

/** As `parseHttpDate`, but text that is no date gives `null`. */
export function parseHttpDateSafe(text: string | null): number | null {
  try {
    return parseHttpDate(text ?? "");
  } catch {
    return null;
  }
}
