import { KeyError, NotInMini, ValueError } from "./errors";
import { int, repr, str, typeName } from "./values";

/** Python's `template % values` for a dict: `%(name)s` takes a value, and `%%` is a percent sign. */
export function interpolate(template: string, values: Readonly<Record<string, unknown>>): string {
  // A field without a name gets the whole dict, but only as the first field.
  let dictTaken = false;
  const field = /%%|%(?:\(([^)]*)\))?([-#0 +]*\d*(?:\.\d*)?)[hlL]?(.?)/gsu;
  return template.replace(field, (text, name: string | undefined, layout: string, kind: string, offset: number) => {
    if (text === "%%") return "%";
    if (name !== undefined && !Object.hasOwn(values, name)) throw new KeyError(repr(name));
    if (kind === "") throw new ValueError("incomplete format");
    if (name === undefined && dictTaken) throw new TypeError("not enough arguments for format string");
    dictTaken = true;
    const value = name === undefined ? values : values[name];
    if (!"srdiuaxXoeEfFgGc".includes(kind)) {
      const code = (kind.codePointAt(0) as number).toString(16);
      const index = offset + text.length - kind.length;
      throw new ValueError(
        `unsupported format character '${/[ -~]/.test(kind) ? kind : "?"}' (0x${code}) at index ${index}`,
      );
    }
    if (!"sra".includes(kind) && !["number", "bigint", "boolean"].includes(typeof value)) {
      if ("eEfFgG".includes(kind)) throw new TypeError(`must be real number, not ${typeName(value)}`);
      const needed = "diu".includes(kind) ? "a real number" : "an integer";
      throw new TypeError(`%${kind} format: ${needed} is required, not ${typeName(value)}`);
    }
    if (layout || !"srdiu".includes(kind)) throw new NotInMini(`\`${text}\` field in this text`);
    return kind === "r" ? repr(value) : str(kind === "s" ? value : int(value));
  });
}
