import { Decimal } from "../decimal";
import { date } from "../python/date";
import { NotInMini } from "../python/errors";
import { py } from "../python/protocols";
import { isoformat, repr } from "../python/repr";
import { capitalize, isSpace, lstrip, rstrip, splitlines, splitWords, strip, title } from "../python/strings";
import { time } from "../python/time";
import { timedelta } from "../python/timedelta";
import { asFloat, dictEntries, isDict, isFloat, isInt, isText, isTuple, tuple, typeName } from "../python/types";
import { MISSING } from "./context";

/** What `dict.items()`, `keys()` and `values()` return: it has a length and an order, but no positions. */
class DictView {
  readonly #name: string;
  readonly #members: unknown[];

  constructor(kind: string, members: unknown[]) {
    this.#name = `dict_${kind}`;
    this.#members = members;
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.#members.values();
  }

  [py.len](): number {
    return this.#members.length;
  }

  [py.typeName](): string {
    return this.#name;
  }

  [py.repr](): string {
    return `${this.#name}(${repr(this.#members)})`;
  }
}

/** Stands for a method that needs arguments, which a template cannot give. */
const needsArguments = (_argument: unknown): void => {};

type Attributes<Value> = {
  readable: Record<string, (value: Value) => unknown>;
  needArguments: string;
  onlyInPython: string;
};

const TEXT: Attributes<string> = {
  readable: {
    upper: (text) => text.toUpperCase(),
    lower: (text) => text.toLowerCase(),
    swapcase: (text) => text.replace(/\p{Cased}/gu, (c) => (c === c.toLowerCase() ? c.toUpperCase() : c.toLowerCase())),
    title,
    capitalize,
    strip,
    lstrip,
    rstrip,
    split: splitWords,
    rsplit: splitWords,
    splitlines,
    encode: (text) => new TextEncoder().encode(text),
    isalpha: (text) => /^\p{L}+$/u.test(text),
    isalnum: (text) => /^[\p{L}\p{N}]+$/u.test(text),
    isascii: (text) => /^\p{ASCII}*$/u.test(text),
    isdecimal: (text) => /^\p{Nd}+$/u.test(text),
    isdigit: (text) => /^[\p{Nd}²³¹⁰⁴-⁹₀-₉①-⑨]+$/u.test(text),
    isnumeric: (text) => /^\p{N}+$/u.test(text),
    isspace: (text) => text !== "" && [...text].every(isSpace),
    islower: (text) => /\p{Lowercase}/u.test(text) && !/[\p{Uppercase}\p{Lt}]/u.test(text),
    isupper: (text) => /\p{Uppercase}/u.test(text) && !/[\p{Lowercase}\p{Lt}]/u.test(text),
    istitle: (text) => /\p{Cased}/u.test(text) && title(text) === text,
  },
  needArguments:
    "center count endswith find index join ljust partition removeprefix removesuffix replace rfind rindex rjust rpartition startswith translate zfill",
  onlyInPython: "casefold expandtabs isidentifier isprintable",
};

const DICT: Attributes<[unknown, unknown][]> = {
  readable: {
    items: (entries) => new DictView("items", entries.map(tuple)),
    keys: (entries) =>
      new DictView(
        "keys",
        entries.map(([key]) => key),
      ),
    values: (entries) =>
      new DictView(
        "values",
        entries.map(([, value]) => value),
      ),
    copy: (entries) => new Map(entries),
  },
  needArguments: "fromkeys get pop setdefault",
  onlyInPython: "clear popitem update",
};

const LIST: Attributes<unknown[]> = {
  readable: { copy: (items) => [...items] },
  needArguments: "append count extend index insert remove",
  onlyInPython: "clear pop reverse sort",
};

const TUPLE: Attributes<unknown> = { readable: {}, needArguments: "count index", onlyInPython: "" };

const NUMBER: Attributes<unknown> = {
  readable: {
    real: (number) => number,
    imag: (number) => (isInt(number) ? 0 : asFloat(0)),
    is_integer: (number) => Number.isInteger(Number(number)),
  },
  needArguments: "",
  onlyInPython: "as_integer_ratio bit_count bit_length conjugate denominator numerator",
};

const DECIMAL: Attributes<Decimal> = {
  readable: { real: (number) => number, imag: () => new Decimal(0), is_zero: (number) => !number[py.bool]() },
  needArguments: "",
  onlyInPython:
    "adjusted as_integer_ratio as_tuple copy_abs copy_negate exp is_infinite is_nan is_signed ln log10 normalize sqrt to_eng_string to_integral to_integral_value",
};

/** For `date`, `time` and `timedelta`, whose own properties have been tried already. */
const onlyInPython = (names: string): Attributes<unknown> => ({ readable: {}, needArguments: "", onlyInPython: names });
const DAY = onlyInPython("ctime isocalendar max min replace resolution timetuple today");
const CLOCK = onlyInPython("dst fold max min replace resolution tzinfo tzname utcoffset");
const SPAN = onlyInPython("max min resolution");

const DATETIME: Attributes<Date> = {
  readable: {
    year: (moment) => moment.getUTCFullYear(),
    month: (moment) => moment.getUTCMonth() + 1,
    day: (moment) => moment.getUTCDate(),
    hour: (moment) => moment.getUTCHours(),
    minute: (moment) => moment.getUTCMinutes(),
    second: (moment) => moment.getUTCSeconds(),
    microsecond: (moment) => moment.getUTCMilliseconds() * 1000,
    date: date.of,
    time: time.of,
    weekday: (moment) => date.of(moment).weekday(),
    isoweekday: (moment) => date.of(moment).isoweekday(),
    toordinal: (moment) => date.of(moment).toordinal(),
    isoformat,
    timestamp: (moment) => asFloat(moment.getTime() / 1000),
    tzinfo: () => "UTC",
    tzname: () => "UTC",
  },
  needArguments: "strftime",
  onlyInPython: "astimezone ctime dst isocalendar now timetuple timetz today utcoffset",
};

function read<Value>(attributes: Attributes<Value>, value: Value, name: string, original: unknown = value): unknown {
  if (Object.hasOwn(attributes.readable, name)) return attributes.readable[name]?.(value);
  if (name && attributes.needArguments.split(" ").includes(name)) return needsArguments;
  if (name && attributes.onlyInPython.split(" ").includes(name)) {
    throw new NotInMini(`${typeName(original)}.${name} in templates`);
  }
  return MISSING;
}

/** The attribute that Python's matching type has, such as `items` of a dict; `MISSING` when it has none. */
export function builtinAttribute(value: unknown, name: string): unknown {
  if (isText(value)) return read(TEXT, String(value), name, value);
  if (isDict(value)) return read(DICT, Object.hasOwn(DICT.readable, name) ? dictEntries(value) : [], name, value);
  if (Array.isArray(value)) return isTuple(value) ? read(TUPLE, value, name) : read(LIST, value, name);
  if (value instanceof Date) return read(DATETIME, value, name);
  if (value instanceof date) return read(DAY, value, name);
  if (value instanceof time) return read(CLOCK, value, name);
  if (value instanceof timedelta) return read(SPAN, value, name);
  if (value instanceof Decimal) return read(DECIMAL, value, name);
  if (typeof value === "boolean") return read(NUMBER, Number(value), name, value);
  return isInt(value) || isFloat(value) ? read(NUMBER, value, name) : MISSING;
}
