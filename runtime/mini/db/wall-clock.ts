/** A `Date` whose UTC fields read as the clocks of `zone` do at `moment`. */
export function wallClock(moment: Date, zone: string): Date {
  if (zone === "UTC") return moment;
  const format = new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(moment)) ?? [];
  const offset = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return new Date(moment.getTime() + (sign === "-" ? -offset : offset));
}

export function fromWallClock(wall: Date, zone: string): Date {
  const corrected = (guess: Date): Date =>
    new Date(wall.getTime() - (wallClock(guess, zone).getTime() - guess.getTime()));
  return corrected(corrected(wall));
}
