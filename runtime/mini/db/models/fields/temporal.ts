import { settings } from "../../../conf";
import { date, time } from "../../../datetime";
import { getLogger } from "../../../lifecycle/logger";
import { ValueError } from "../../../python/errors";
import { combine, readDatetime } from "../../../python/iso-parsing";
import { isText } from "../../../python/values";
import { wallClock } from "../../../python/zones";
import { parseDate, parseTime } from "../../../utils/dateparse";
import type { Parameter, StoredValue } from "../../connection";
import { inSiteTime } from "../../site-time";
import { formatDateTime, parseStoredDateTime } from "../../stored-time";
import type { BaseModel } from "../base";
import { assign } from "../row";
import { Field } from "./field";
import type { FieldOptions, OrNull } from "./field-options";

export type TemporalOptions<Null extends boolean> = FieldOptions<Null> & {
  /** Sets the field to the present at every save. */
  autoNow?: boolean;
  /** Sets the field to the present when the row is first saved. */
  autoNowAdd?: boolean;
};

abstract class TemporalField<Null extends boolean> extends Field {
  declare readonly options: TemporalOptions<Null>;
  readonly family = "temporal";

  constructor(options: TemporalOptions<Null> = {}) {
    const automatic = options.autoNow || options.autoNowAdd;
    super(automatic ? { ...options, editable: false, blank: true } : options, ["autoNow", "autoNowAdd"]);
  }

  override get actsOnSave(): boolean {
    return true;
  }

  override preSave(row: BaseModel, adding: boolean): unknown {
    if (this.options.autoNow || (this.options.autoNowAdd && adding))
      assign(row, this.property, this.toPython(new Date()));
    return super.preSave(row, adding);
  }

  /** Null when the text has another shape. Text of the right shape that names no real day or time is refused. */
  protected parsed<Value>(
    parse: (text: string) => Value | null,
    value: unknown,
    kind: string,
    format: string,
  ): Value | null {
    if (!isText(value)) throw new TypeError("fromisoformat: argument must be str");
    try {
      return parse(String(value));
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      const code = `invalid_${kind.replace("/", "")}`;
      throw this.error(
        code,
        { value },
        `“%(value)s” value has the correct format (${format}) but it is an invalid ${kind}.`,
      );
    }
  }

  protected misshapen(value: unknown, format: string, kind = ""): Error {
    return this.error(
      "invalid",
      { value },
      `“%(value)s” value has an invalid ${kind}format. It must be in ${format} format.`,
    );
  }
}

const DATE = "YYYY-MM-DD";
const TIME = "HH:MM[:ss[.uuuuuu]]";
const DATE_TIME = `${DATE} ${TIME}[TZ]`;

/** A day with no time. Its value is a `date` from `mini/datetime`. */
export class DateField<const Null extends boolean = false> extends TemporalField<Null> {
  declare readonly _value: OrNull<date, Null>;

  get columnType(): string {
    return "date";
  }

  override toPython(value: unknown): date {
    if (value instanceof date) return value;
    if (value instanceof Date) return date.of(wallClock(settings.TIME_ZONE, value));
    const day = this.parsed(parseDate, value, "date", DATE);
    if (!day) throw this.misshapen(value, DATE, "date ");
    return day;
  }

  override fromColumn(cell: NonNullable<StoredValue>): unknown {
    return parseDate(String(cell));
  }
}

/** A time of day. Its value is a `time` from `mini/datetime`. */
export class TimeField<const Null extends boolean = false> extends TemporalField<Null> {
  declare readonly _value: OrNull<time, Null>;

  get columnType(): string {
    return "time";
  }

  override toPython(value: unknown): time {
    if (value instanceof time) return value;
    if (value instanceof Date) return time.of(value);
    const parsed = this.parsed(parseTime, value, "time", TIME);
    if (!parsed) throw this.misshapen(value, TIME);
    return parsed;
  }

  override fromColumn(cell: NonNullable<StoredValue>): unknown {
    return parseTime(String(cell));
  }
}

/** A moment. Its value is a `Date`, and it is stored in UTC. */
export class DateTimeField<const Null extends boolean = false> extends TemporalField<Null> {
  declare readonly _value: OrNull<Date, Null>;

  get columnType(): string {
    return "datetime";
  }

  override toPython(value: unknown): Date {
    if (value instanceof Date) return value;
    if (value instanceof date) return this.inSiteZone(value.atMidnight());
    const written = this.parsed(readDatetime, value, "date/time", DATE_TIME);
    const wall = written
      ? combine(written.day, written.clock)
      : this.parsed(parseDate, value, "date", DATE)?.atMidnight();
    if (!wall) throw this.misshapen(value, DATE_TIME);
    return typeof written?.offset === "number"
      ? new Date(wall.getTime() - written.offset * 1000)
      : this.inSiteZone(wall);
  }

  private inSiteZone(wall: Date): Date {
    const field = this.model ? `${this.model.name}.${this.name}` : "(unbound)";
    getLogger("py.warnings").warning(
      `RuntimeWarning: DateTimeField ${field} received a naive datetime (${formatDateTime(wall)}) while time zone support is active.`,
    );
    return inSiteTime(wall);
  }

  override toParameter(value: unknown): Parameter {
    return formatDateTime(this.toPython(value));
  }

  override fromColumn(cell: NonNullable<StoredValue>): unknown {
    return parseStoredDateTime(String(cell));
  }
}
