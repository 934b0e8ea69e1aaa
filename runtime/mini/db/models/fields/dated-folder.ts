import { settings } from "../../../conf";
import { NotInMini } from "../../../python/errors";
import { wallClock } from "../../../python/zones";

/** Where each code's digits are in an ISO date and time. */
const SPANS: Record<string, [number, number]> = {
  Y: [0, 4],
  y: [2, 4],
  m: [5, 7],
  d: [8, 10],
  H: [11, 13],
  M: [14, 16],
  S: [17, 19],
};

/** A folder such as `uploads/%Y/%m/`, filled in with the present. */
export function strftime(pattern: string): string {
  const now = wallClock(settings.TIME_ZONE, new Date()).toISOString();
  return pattern.replace(/%(.)/g, (code, letter: string) => {
    const span = SPANS[letter];
    if (!span && letter !== "%") throw new NotInMini(`${code} code in uploadTo`);
    return span ? now.slice(...span) : "%";
  });
}
