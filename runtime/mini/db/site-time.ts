import { settings } from "../conf";
import { momentsAt, utcOffset } from "../python/zones";

const DAY_MS = 86_400_000;

/** The moment at which the clocks of `TIME_ZONE` read `wall`. In an hour that they skip, the earlier offset holds. */
export function inSiteTime(wall: Date): Date {
  const zone = settings.TIME_ZONE;
  return (
    momentsAt(zone, wall)[0] ?? new Date(wall.getTime() - utcOffset(zone, new Date(wall.getTime() - DAY_MS)) * 1000)
  );
}
