import { IndexError, KeyError, NotInMini, ValueError } from "../../python/errors";
import { repr, str } from "../../python/repr";
import { isPlainObject, list } from "../../python/values";
import { markSafe, type SafeString } from "../safestring";
import { conditionalEscape } from "./escape";

const PLACEHOLDER = /\{\{|\}\}|\{([^{}]*)\}|[{}]/g;

function refuseSpecification(field: string): never {
  const code = /:.*([bcdeEfFgGnoxX%])$/.exec(field)?.[1];
  // Every value is text once it is escaped, so a format for numbers cannot apply.
  if (code) throw new ValueError(`Unknown format code '${code}' for object of type 'SafeString'`);
  throw new NotInMini(`placeholder such as {${field}} in formatHtml`);
}

/**
 * Builds HTML safely: `formatHtml("<b>{}</b>", name)` escapes each value and marks the whole as safe.
 * Placeholders are `{}`, `{0}` or, with an object as the last argument, `{name}`.
 */
export function formatHtml(template: string, ...values: unknown[]): SafeString {
  const last = values.at(-1);
  const named = isPlainObject(last) ? last : {};
  let next = 0;
  let numbered = false;
  const html = str(template).replace(PLACEHOLDER, (whole: string, field: string | undefined, at: number) => {
    if (field === undefined) {
      if (whole.length === 2) return whole.charAt(0);
      if (whole === "{" && at < template.length - 1) throw new ValueError("expected '}' before end of string");
      throw new ValueError(`Single '${whole}' encountered in format string`);
    }
    if (/^\w*[:!.[]/.test(field) && !/^[\w-]+: /.test(field)) refuseSpecification(field);
    if (!/^\d*$/.test(field)) {
      const [key = ""] = field.split(":");
      if (!Object.hasOwn(named, key)) throw new KeyError(repr(key));
      return String(conditionalEscape(named[key]));
    }
    if (field && next > 0)
      throw new ValueError("cannot switch from automatic field numbering to manual field specification");
    if (!field && numbered)
      throw new ValueError("cannot switch from manual field specification to automatic field numbering");
    numbered = field !== "";
    const index = numbered ? Number(field) : next++;
    if (index >= values.length)
      throw new IndexError(`Replacement index ${index} out of range for positional args tuple`);
    return String(conditionalEscape(values[index]));
  });
  return markSafe(html);
}

/** `formatHtml` for each row of values, joined by `separator`. */
export function formatHtmlJoin(separator: unknown, template: string, rows: Iterable<unknown>): SafeString {
  const pieces = list(rows).map((row) => formatHtml(template, ...(isPlainObject(row) ? [row] : list(row))));
  return markSafe(pieces.join(String(conditionalEscape(separator))));
}
