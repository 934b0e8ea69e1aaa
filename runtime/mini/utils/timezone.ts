import { settings } from "../conf";
import { date } from "../python/date";
import { NotInMini } from "../python/errors";
import { wallClock } from "../python/zones";

export { timedelta } from "../python/timedelta";

/** The present moment. It follows the visitor's clock. */
export function now(): Date {
  return new Date();
}

/** The TIME_ZONE setting, in which templates and forms show times. */
export function getCurrentTimezoneName(): string {
  return settings.TIME_ZONE;
}

export { getCurrentTimezoneName as getDefaultTimezoneName };

/** The day that it is in TIME_ZONE at `moment`, or now. */
export function localdate(moment: Date = now()): date {
  return date.of(wallClock(settings.TIME_ZONE, moment));
}

/** The moment itself, or now. A `Date` carries no zone, so this works only while TIME_ZONE is `"UTC"`. */
export function localtime(moment: Date = now()): Date {
  if (settings.TIME_ZONE !== "UTC")
    throw new NotInMini("datetimes in a zone other than UTC, as localtime() would return");
  return moment;
}

/** Always true: a `Date` is a definite moment. */
export function isAware(_moment: Date): boolean {
  return true;
}

/** Always false: a `Date` is a definite moment. */
export function isNaive(_moment: Date): boolean {
  return false;
}

function onlyInDjango(name: string): (...args: unknown[]) => never {
  return () => {
    throw new NotInMini(`timezone.${name}()`);
  };
}

/** Only in Django: mini keeps to the TIME_ZONE setting. */
export const activate = onlyInDjango("activate");
/** Only in Django: mini keeps to the TIME_ZONE setting. */
export const deactivate = onlyInDjango("deactivate");
/** Only in Django: mini keeps to the TIME_ZONE setting. */
export const override = onlyInDjango("override");
/** Only in Django: mini has no objects for time zones. */
export const getCurrentTimezone = onlyInDjango("get_current_timezone");
/** Only in Django: a `Date` is always aware. */
export const makeAware = onlyInDjango("make_aware");
/** Only in Django: a `Date` is always aware. */
export const makeNaive = onlyInDjango("make_naive");
