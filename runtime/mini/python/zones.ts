import { KeyError, NotInMini } from "./errors";
import { py } from "./protocols";
import { isoformat, repr } from "./repr";

/** No time zone has that name. */
export class ZoneInfoNotFoundError extends KeyError {}

const formatters = new Map<string, Intl.DateTimeFormat>();

function zoneText(zone: string, moment: Date, style: "longOffset" | "short", locale = "en-US"): string {
  const key = `${locale} ${style} ${zone}`;
  if (!formatters.has(key)) {
    try {
      formatters.set(key, new Intl.DateTimeFormat(locale, { timeZone: zone, timeZoneName: style }));
    } catch {
      throw new ZoneInfoNotFoundError(repr(`No time zone found with key ${zone}`));
    }
  }
  return (
    formatters
      .get(key)
      ?.formatToParts(moment)
      .find((part) => part.type === "timeZoneName")?.value ?? ""
  );
}

/** How many seconds the zone's clocks are ahead of UTC at `moment`. */
export function utcOffset(zone: string, moment: Date): number {
  if (zone === "UTC") return 0;
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+−-])(\d+):(\d+)(?::(\d+))?/.exec(zoneText(zone, moment, "longOffset")) ?? [];
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === "+" ? size : 0 - size;
}

/** Such as `CET`. JavaScript knows these only for some zones. */
export function zoneAbbreviation(zone: string, moment: Date): string {
  if (zone === "UTC") return zone;
  const names = ["en-US", "en-GB", "en-AU", "en-IN"].map((locale) => zoneText(zone, moment, "short", locale));
  const name =
    /^(America|Europe|Australia|US)\/|^Asia\/Kolkata$/.test(zone) && names.find((text) => /^[A-Z]+$/.test(text));
  if (!name) throw new NotInMini(`abbreviation for the time zone ${zone}`);
  return name;
}

/** A `Date` whose UTC fields read as the zone's clocks do at `moment`. */
export function wallClock(zone: string, moment: Date): Date {
  return new Date(moment.getTime() + utcOffset(zone, moment) * 1000);
}

/** What a zone's clocks read, in the UTC fields, with no zone of its own: Python's naive datetime. */
export class WallClock extends Date {
  [py.str](): string {
    return isoformat(this, " ").slice(0, -"+00:00".length);
  }
}

/** The moments at which the zone's clocks read `wall`: none in the hour that they skip, two in the one they repeat. */
export function momentsAt(zone: string, wall: Date): Date[] {
  const day = 86_400_000;
  const offsets = new Set([-day, day].map((shift) => utcOffset(zone, new Date(wall.getTime() + shift))));
  return [...offsets]
    .map((offset) => new Date(wall.getTime() - offset * 1000))
    .filter((moment) => wallClock(zone, moment).getTime() === wall.getTime());
}
