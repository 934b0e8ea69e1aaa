import { settings } from "../../conf";
import { type Message, ValidationError } from "../../core/validation-error";
import { isEmptyValue } from "../../core/validators";
import { date, time } from "../../datetime";
import { AttributeError, catching, ValueError } from "../../python/errors";
import { combine, readDatetime, type WrittenDatetime } from "../../python/iso-parsing";
import { readByFormat } from "../../python/strftime";
import { strip } from "../../python/strings";
import { isText, qualifiedTypeName } from "../../python/types";
import { momentsAt, WallClock, wallClock } from "../../python/zones";
import { requireDefaultLocale } from "../../utils/formats";
import { DateInput, DateTimeInput, TimeInput } from "../widgets/dates";
import type { Widget } from "../widgets/widget";
import { Field, type FieldOptions, type UnlessEmpty, type WidgetClass } from "./field";

const NUMERIC_DAYS = ["%Y-%m-%d", "%m/%d/%Y", "%m/%d/%y"];
const NAMED_DAYS = ["%b", "%B"].flatMap((month) => [
  `${month} %d %Y`,
  `${month} %d, %Y`,
  `%d ${month} %Y`,
  `%d ${month}, %Y`,
]);
const TIMES = ["%H:%M:%S", "%H:%M:%S.%f", "%H:%M"];

type TemporalOptions<Required extends boolean> = FieldOptions<Required> & {
  /** The forms that it accepts, in `strftime` codes such as `"%d/%m/%Y"`. */
  inputFormats?: readonly string[] | null;
};

function strippedText(value: unknown): string {
  if (!isText(value)) throw new AttributeError(`'${qualifiedTypeName(value)}' object has no attribute 'strip'`);
  return strip(String(value));
}

abstract class BaseTemporalField<Value, Required extends boolean> extends Field<UnlessEmpty<Value, Required>> {
  /** The forms that this kind of field accepts. */
  static inputFormats: readonly string[] = [];
  inputFormats: readonly string[];

  constructor({ inputFormats, ...options }: TemporalOptions<Required> = {}) {
    super(options);
    this.inputFormats = inputFormats ?? new.target.inputFormats;
  }

  protected read(value: unknown): { day: date; clock: time } {
    requireDefaultLocale();
    const text = strippedText(value);
    for (const format of this.inputFormats) {
      const read = catching([ValueError], () => readByFormat(text, format), null);
      if (read) return read;
    }
    throw this.error("invalid");
  }
}

/** A day, such as `2030-01-31` or `1/31/2030`. It is cleaned to a `date` from `mini/datetime`. */
export class DateField<const Required extends boolean = true> extends BaseTemporalField<date, Required> {
  static override widget: Widget | WidgetClass = DateInput;
  static override inputFormats: readonly string[] = [...NUMERIC_DAYS, ...NAMED_DAYS];
  static override defaultErrorMessages: Record<string, Message> = { invalid: "Enter a valid date." };

  override toPython(value: unknown): date | null {
    if (isEmptyValue(value)) return null;
    if (value instanceof Date) return date.of(value);
    return value instanceof date ? value : this.read(value).day;
  }
}

/** A time of day, such as `14:30`. It is cleaned to a `time` from `mini/datetime`. */
export class TimeField<const Required extends boolean = true> extends BaseTemporalField<time, Required> {
  static override widget: Widget | WidgetClass = TimeInput;
  static override inputFormats: readonly string[] = TIMES;
  static override defaultErrorMessages: Record<string, Message> = { invalid: "Enter a valid time." };

  override toPython(value: unknown): time | null {
    if (isEmptyValue(value)) return null;
    return value instanceof time ? value : this.read(value).clock;
  }
}

function momentOf({ day, clock, offset }: WrittenDatetime): Date {
  const wall = combine(day, clock);
  if (offset !== null) return new Date(wall.getTime() - offset * 1000);
  const [moment, other] = momentsAt(settings.TIME_ZONE, wall);
  if (moment && !other) return moment;
  throw new ValidationError(
    "%(datetime)s couldn’t be interpreted in time zone %(current_timezone)s; it may be ambiguous or it may not exist.",
    { code: "ambiguous_timezone", params: { datetime: new WallClock(wall), current_timezone: settings.TIME_ZONE } },
  );
}

/** A day and a time, read in TIME_ZONE unless it names its own offset. It is cleaned to a `Date`. */
export class DateTimeField<const Required extends boolean = true> extends BaseTemporalField<Date, Required> {
  static override widget: Widget | WidgetClass = DateTimeInput;
  static override inputFormats: readonly string[] = [
    ...NUMERIC_DAYS.flatMap((day) => TIMES.map((clock) => `${day} ${clock}`)),
    ...DateField.inputFormats,
  ];
  static override defaultErrorMessages: Record<string, Message> = { invalid: "Enter a valid date/time." };

  override prepareValue(value: unknown): unknown {
    return value instanceof Date ? new WallClock(wallClock(settings.TIME_ZONE, value)) : value;
  }

  override toPython(value: unknown): Date | null {
    if (isEmptyValue(value)) return null;
    if (value instanceof WallClock) return momentOf({ day: date.of(value), clock: time.of(value), offset: null });
    if (value instanceof Date) return value;
    if (value instanceof date) return momentOf({ day: value, clock: new time(), offset: null });
    const iso = catching([ValueError], () => readDatetime(strippedText(value)), "impossible" as const);
    if (iso === "impossible") throw this.error("invalid");
    return momentOf(iso ?? { ...this.read(value), offset: null });
  }
}
