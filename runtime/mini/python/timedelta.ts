import { OverflowError } from "./errors";
import { checkKeywords } from "./keywords";
import { roundHalfEven } from "./numbers";
import { py } from "./protocols";
import { typeName } from "./types";

const MICROSECONDS_IN = {
  weeks: 604_800e6,
  days: 86_400e6,
  hours: 3_600e6,
  minutes: 60e6,
  seconds: 1e6,
  milliseconds: 1e3,
  microseconds: 1,
};
const DAY = BigInt(MICROSECONDS_IN.days);

/** A length of time, as in `new timedelta({ days: 7 })`. */
export class timedelta {
  /** Whole days. Only this part can be negative. */
  readonly days: number;
  /** The seconds beyond `days`. For the whole length, use `totalSeconds()`. */
  readonly seconds: number;
  /** The microseconds beyond `seconds`. */
  readonly microseconds: number;

  constructor(parts: Partial<typeof MICROSECONDS_IN> = {}) {
    if (typeof parts !== "object") throw new TypeError("timedelta() takes named parts, such as { days: 7 }");
    checkKeywords("timedelta", parts, Object.keys(MICROSECONDS_IN));
    let total = 0n;
    let fraction = 0;
    for (const [unit, size] of Object.entries(MICROSECONDS_IN)) {
      const amount = parts[unit as keyof typeof parts] ?? 0;
      if (!Number.isFinite(amount)) {
        throw new TypeError(`unsupported type for timedelta ${unit} component: ${typeName(amount)}`);
      }
      total += BigInt(Math.trunc(amount)) * BigInt(size);
      fraction += (amount % 1) * size;
    }
    total += BigInt(roundHalfEven(fraction));
    const rest = ((total % DAY) + DAY) % DAY;
    this.days = Number((total - rest) / DAY);
    if (Math.abs(this.days) > 999_999_999) {
      throw new OverflowError(`days=${this.days}; must have magnitude <= 999999999`);
    }
    this.seconds = Number(rest / 1_000_000n);
    this.microseconds = Number(rest % 1_000_000n);
  }

  /** The whole length in seconds. */
  totalSeconds(): number {
    return this.days * 86_400 + this.seconds + this.microseconds / 1e6;
  }

  /** Python's `moment + delta`. */
  after(moment: Date): Date {
    return new Date(moment.getTime() + Math.round(this.totalSeconds() * 1000));
  }

  /** Python's `moment - delta`. */
  before(moment: Date): Date {
    return new Date(moment.getTime() - Math.round(this.totalSeconds() * 1000));
  }

  /** Such as `2 days, 3:00:00`. */
  toString(): string {
    const two = (part: number): string => String(Math.floor(part) % 60).padStart(2, "0");
    const days = this.days ? `${this.days} day${Math.abs(this.days) === 1 ? "" : "s"}, ` : "";
    const fraction = this.microseconds ? `.${String(this.microseconds).padStart(6, "0")}` : "";
    return `${days}${Math.floor(this.seconds / 3600)}:${two(this.seconds / 60)}:${two(this.seconds)}${fraction}`;
  }

  /** What `JsonResponse` writes for it. */
  toJSON(): string {
    if (this.days < 0) {
      const { days, seconds, microseconds } = this;
      return `-${new timedelta({ days: -days, seconds: -seconds, microseconds: -microseconds }).toJSON()}`;
    }
    const [hours, minutes, seconds] = (this.toString().split(" ").at(-1) ?? "").split(":");
    return `P${this.days}DT${hours?.padStart(2, "0")}H${minutes}M${seconds}S`;
  }

  [py.repr](): string {
    const units = (["days", "seconds", "microseconds"] as const).filter((unit) => this[unit]);
    return `datetime.timedelta(${units.map((unit) => `${unit}=${this[unit]}`).join(", ") || 0})`;
  }

  [py.peek](): string {
    return this[py.repr]();
  }

  [py.bool](): boolean {
    return this.totalSeconds() !== 0;
  }

  [py.compare](other: unknown): number | undefined {
    if (!(other instanceof timedelta)) return undefined;
    return this.days - other.days || this.seconds - other.seconds || this.microseconds - other.microseconds;
  }

  [py.add](other: unknown): unknown {
    if (other instanceof Date) return this.after(other);
    if (!(other instanceof timedelta)) return undefined;
    return new timedelta({
      days: this.days + other.days,
      seconds: this.seconds + other.seconds,
      microseconds: this.microseconds + other.microseconds,
    });
  }
}
