/** A length of time: a number of seconds, or a `timedelta` from "mini/datetime". */
export type Duration = number | { totalSeconds(): number };

export function isTimedelta(value: unknown): value is Exclude<Duration, number> {
  return typeof (value as { totalSeconds?: unknown } | null | undefined)?.totalSeconds === "function";
}

export function toSeconds(duration: Duration): number {
  return isTimedelta(duration) ? duration.totalSeconds() : duration;
}
