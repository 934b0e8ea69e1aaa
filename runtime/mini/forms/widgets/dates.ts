import { date, strftime, time } from "../../datetime";
import { str } from "../../python/repr";
import { isNone, isText } from "../../python/types";
import { TextInput } from "./inputs";
import type { WidgetOptions } from "./widget";

class DateTimeBaseInput extends TextInput {
  protected static defaultFormat = "";
  override supportsMicroseconds = false;
  /** How it writes a value, in `strftime` codes such as `"%d/%m/%Y"`. */
  format: string;

  constructor({ format, ...options }: WidgetOptions & { format?: string | null } = {}) {
    super(options);
    this.format = format || new.target.defaultFormat;
  }

  override formatValue(value: unknown): unknown {
    if (value instanceof Date || value instanceof date || value instanceof time) return strftime(value, this.format);
    return isNone(value) || isText(value) ? value : str(value);
  }
}

/** A text input for a day. For the browser's own picker, give it `{ attrs: { type: "date" } }`. */
export class DateInput extends DateTimeBaseInput {
  protected static override defaultFormat = "%Y-%m-%d";
}

/** A text input for a day and a time. */
export class DateTimeInput extends DateTimeBaseInput {
  protected static override defaultFormat = "%Y-%m-%d %H:%M:%S";
}

/** A text input for a time of day. */
export class TimeInput extends DateTimeBaseInput {
  protected static override defaultFormat = "%H:%M:%S";
}
