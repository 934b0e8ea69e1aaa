import type { date, time } from "../datetime";
import { formatByCodes } from "./date-codes";

/** Writes a date by the codes of the `date` filter, as in `format(moment, "j F Y")`. A `Date` is shown in UTC. */
export function format(value: Date | date | time, codes: string): string {
  return formatByCodes(value, String(codes), "UTC");
}

/** Writes a time by the codes of the `time` filter, as in `timeFormat(moment, "H:i")`. */
export function timeFormat(value: Date | time, codes: string): string {
  return formatByCodes(value, String(codes), "UTC", true);
}
