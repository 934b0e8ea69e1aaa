import { settings } from "../../conf";
import { AttributeError, catching, ValueError } from "../../python/errors";
import { equals, isNone, str, truthy } from "../../python/values";
import { formatByCodes } from "../../utils/date-codes";
import { getFormat } from "../../utils/formats";
import { timesince, timeuntil } from "../../utils/timesince";
import type { Filter } from "../registry";
import { filter, WITH_OPTIONAL_ARGUMENT } from "./define";

function write(value: unknown, format: unknown, timeOnly: boolean): string {
  if (isNone(value) || equals(value, "")) return "";
  const codes = getFormat(truthy(format) ? str(format) : timeOnly ? "TIME_FORMAT" : "DATE_FORMAT");
  const attempt = (text: string): string | null =>
    catching(
      timeOnly ? [AttributeError, TypeError] : [AttributeError],
      () => formatByCodes(value, text, settings.TIME_ZONE, timeOnly),
      null,
    );
  // When the format does not suit the value, Django tries the argument once more, just as it was written.
  return attempt(codes) ?? attempt(str(format)) ?? "";
}

/** Writes a date by codes such as `"j F Y"`. What is not a date gives `""`. */
export function date(value: unknown, format: unknown = null): string {
  return write(value, format, false);
}

/** Writes a time by codes such as `"H:i"`. What is not a time gives `""`. */
export function time(value: unknown, format: unknown = null): string {
  return write(value, format, true);
}

function measuring(measure: typeof timesince): Filter {
  return filter((value, other) => {
    if (!truthy(value)) return "";
    return catching([ValueError, TypeError], () => measure(value as Date, truthy(other) ? (other as Date) : null), "");
  }, WITH_OPTIONAL_ARGUMENT);
}

export const DATE_FILTERS: Record<string, Filter> = {
  date: filter(date, WITH_OPTIONAL_ARGUMENT),
  time: filter(time, WITH_OPTIONAL_ARGUMENT),
  timesince: measuring(timesince),
  timeuntil: measuring(timeuntil),
};
