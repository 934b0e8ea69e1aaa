import { requireIntegers } from "./date";
import { ValueError } from "./errors";
import { py } from "./protocols";

/** A time of day with no date and no time zone, as in `new time(9, 30)`. */
export class time {
  constructor(
    readonly hour = 0,
    readonly minute = 0,
    readonly second = 0,
    readonly microsecond = 0,
  ) {
    requireIntegers(hour, minute, second, microsecond);
    const limits = [
      ["hour", 23],
      ["minute", 59],
      ["second", 59],
      ["microsecond", 999_999],
    ] as const;
    for (const [part, most] of limits) {
      if (this[part] < 0 || this[part] > most) throw new ValueError(`${part} must be in 0..${most}`);
    }
  }

  /** What a clock in UTC shows at `moment`. */
  static of(moment: Date): time {
    const microsecond = moment.getUTCMilliseconds() * 1000;
    return new time(moment.getUTCHours(), moment.getUTCMinutes(), moment.getUTCSeconds(), microsecond);
  }

  /** Such as `09:30:00`. */
  isoformat(): string {
    const clock = [this.hour, this.minute, this.second].map((part) => String(part).padStart(2, "0")).join(":");
    return this.microsecond ? `${clock}.${String(this.microsecond).padStart(6, "0")}` : clock;
  }

  /** Such as `09:30:00`. */
  toString(): string {
    return this.isoformat();
  }

  /** What `JsonResponse` writes for it. */
  toJSON(): string {
    return this.isoformat().slice(0, 12);
  }

  [py.repr](): string {
    const parts = [this.hour, this.minute];
    if (this.second || this.microsecond) parts.push(this.second);
    if (this.microsecond) parts.push(this.microsecond);
    return `datetime.time(${parts.join(", ")})`;
  }

  [py.peek](): string {
    return this[py.repr]();
  }

  [py.compare](other: unknown): number | undefined {
    if (!(other instanceof time)) return undefined;
    return (
      this.hour - other.hour ||
      this.minute - other.minute ||
      this.second - other.second ||
      this.microsecond - other.microsecond
    );
  }
}
