import type { ClockReading } from "../../protocol/http";
import type { PythonModule, SystemCalls } from "./emscripten";

const DAY_MS = 86_400_000;
const REALTIME = 0;
/** Indexes into C's `struct tm`, all of whose fields are 32 bits wide. */
const TM = { second: 0, minute: 1, hour: 2, day: 3, month: 4, year: 5, weekday: 6, yearDay: 7, dst: 8, offset: 9 };
const ZONE_NAME_BYTES = 17;

/** `names` are the abbreviations of standard and of summer time. */
export type Zone = { id: string; standardOffset: number; names: [string, string] };

export const UTC: Zone = { id: "UTC", standardOffset: 0, names: ["UTC", "UTC"] };

/** The wall clock and the time zone beneath Python's C library. Monotonic time is left alone. */
export class Clock {
  private reading: ClockReading = { now: Date.now(), frozen: false };
  private readAt = performance.now();
  private zone = UTC;
  private offsets: Intl.DateTimeFormat | null = null;

  set(reading: ClockReading): void {
    this.reading = reading;
    this.readAt = performance.now();
  }

  now(): number {
    return this.reading.now + (this.reading.frozen ? 0 : performance.now() - this.readAt);
  }

  setZone(zone: Zone, module: PythonModule): void {
    if (zone.id !== this.zone.id) {
      this.offsets =
        zone.id === UTC.id ? null : new Intl.DateTimeFormat("en", { timeZone: zone.id, timeZoneName: "longOffset" });
    }
    this.zone = zone;
    zone.names.forEach((name, index) => {
      const address = module.HEAP32[module._tzname / 4 + index];
      if (address) module.stringToUTF8(name, address, ZONE_NAME_BYTES);
    });
  }

  /** Replacements for Emscripten's own, which read the machine's clock and zone. */
  systemCalls(original: SystemCalls, module: PythonModule): SystemCalls {
    const readClock = original.clock_time_get as (id: number, precision: bigint, address: number) => number;
    const tmAt = (address: number) => module.HEAP32.subarray(address / 4, address / 4 + 10);
    return {
      emscripten_date_now: () => this.now(),
      clock_time_get: (id: number, precision: bigint, address: number) => {
        if (id !== REALTIME) return readClock(id, precision, address);
        // Nanoseconds overflow a double, which would turn a round second into .999999.
        const nanoseconds = BigInt(Math.round(this.now() * 1000)) * 1000n;
        new DataView(module.HEAPU8.buffer).setBigInt64(address, nanoseconds, true);
        return 0;
      },
      _tzset_js: (timezone: number, daylight: number, standardName: number, summerName: number) => {
        module.HEAP32[timezone / 4] = 0;
        module.HEAP32[daylight / 4] = 0;
        module.stringToUTF8(this.zone.names[0], standardName, ZONE_NAME_BYTES);
        module.stringToUTF8(this.zone.names[1], summerName, ZONE_NAME_BYTES);
      },
      _localtime_js: (seconds: bigint, address: number) => this.writeLocalTime(Number(seconds) * 1000, tmAt(address)),
      _mktime_js: (address: number) => {
        const tm = tmAt(address);
        const [second = 0, minute = 0, hour = 0, day = 1, month = 0, year = 0] = tm;
        const wall = new Date(0).setUTCFullYear(year + 1900, month, day) + ((hour * 60 + minute) * 60 + second) * 1000;
        if (Number.isNaN(wall)) return -1n;
        const instant = wall - this.offsetAt(wall - this.offsetAt(wall) * 1000) * 1000;
        this.writeLocalTime(instant, tm);
        return BigInt(instant / 1000);
      },
    };
  }

  /** Seconds east of Greenwich. */
  private offsetAt(instant: number): number {
    if (!this.offsets || Number.isNaN(new Date(instant).getTime())) return 0;
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(this.offsets.format(instant)) ?? [];
    return (sign === "-" ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  }

  private writeLocalTime(instant: number, tm: Int32Array): void {
    const offset = this.offsetAt(instant);
    const wall = new Date(instant + offset * 1000);
    tm[TM.second] = wall.getUTCSeconds();
    tm[TM.minute] = wall.getUTCMinutes();
    tm[TM.hour] = wall.getUTCHours();
    tm[TM.day] = wall.getUTCDate();
    tm[TM.month] = wall.getUTCMonth();
    tm[TM.year] = wall.getUTCFullYear() - 1900;
    tm[TM.weekday] = wall.getUTCDay();
    tm[TM.yearDay] = (wall.getTime() - new Date(wall).setUTCMonth(0, 1)) / DAY_MS;
    tm[TM.dst] = Number(offset > this.zone.standardOffset);
    tm[TM.offset] = offset;
  }
}
