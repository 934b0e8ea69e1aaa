import { AttributeError, ValueError } from "../python/errors";
import { pythonPattern } from "../python/regex";
import { exactInt, str, typeName } from "../python/values";

/** Turns a part of a path into a value for the view, and back. Throw a `ValueError` in either to say "no match". */
export interface Converter<Value = unknown> {
  /** What the part looks like. It may also be a static field. */
  regex?: string | RegExp;
  /** Named as in Django: makes the value that the view gets. */
  toPython(text: string): Value;
  /** Writes a value for `reverse`. */
  toUrl(value: Value): unknown;
}

/** What each converter gives a view. Those that you register are `unknown`, unless you add them to this interface. */
export interface ConverterTypes {
  str: string;
  int: number;
  slug: string;
  uuid: string;
  path: string;
}

/** Matches any text without a slash. */
export class StringConverter implements Converter {
  static regex: string | RegExp = "[^/]+";

  toPython(text: string): unknown {
    return text;
  }

  toUrl(value: unknown): unknown {
    return value;
  }
}

/** Matches letters, digits, hyphens and underscores. */
export class SlugConverter extends StringConverter {
  static override regex: string | RegExp = "[-a-zA-Z0-9_]+";
}

/** Matches any text, slashes too. */
export class PathConverter extends StringConverter {
  static override regex: string | RegExp = ".+";
}

/** Matches a UUID in lower case with its hyphens, and gives it as text. */
export class UUIDConverter extends StringConverter {
  static override regex: string | RegExp = [8, 4, 4, 4, 12].map((length) => `[0-9a-f]{${length}}`).join("-");
}

const MAX_INT_DIGITS = 4300;

/** Matches digits, and gives a number. One too large for a `number` is a `bigint`. */
export class IntConverter implements Converter {
  static regex: string | RegExp = "[0-9]+";

  toPython(text: string): unknown {
    if (text.length > MAX_INT_DIGITS) throw new ValueError("Exceeds the limit for integer string conversion");
    return exactInt(text);
  }

  toUrl(value: unknown): unknown {
    return str(value);
  }
}

const converters = new Map<string, Converter>(
  Object.entries({
    str: new StringConverter(),
    int: new IntConverter(),
    slug: new SlugConverter(),
    uuid: new UUIDConverter(),
    path: new PathConverter(),
  }),
);

/** Makes a converter class usable in routes as `<typeName:…>`. Call it before the `path` that uses it. */
export function registerConverter(converter: new () => Converter, name: string): void {
  if (typeof converter !== "function") throw new TypeError(`'${typeName(converter)}' object is not callable`);
  converters.set(name, new converter());
}

export function findConverter(name: string): Converter | undefined {
  return converters.get(name);
}

/** A converter's member, failing as Python does when the class lacks it. */
export function memberOf<Name extends keyof Converter>(converter: Converter, name: Name): NonNullable<Converter[Name]> {
  const member = converter[name] ?? (converter.constructor as Partial<Converter>)[name];
  if (member === undefined) throw new AttributeError(`'${typeName(converter)}' object has no attribute '${name}'`);
  return member as NonNullable<Converter[Name]>;
}

export function regexOf(converter: Converter): string {
  const regex = memberOf(converter, "regex");
  return regex instanceof RegExp ? pythonPattern(regex) : regex;
}
