import inspect from "object-inspect";
import { protocolsOf, py } from "../python/protocols";
import { isText, str } from "../python/values";

const PRINTED_LENGTH = 10_000;

function printValue(value: unknown): string {
  if (isText(value)) return String(value);
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  // mini's own objects print as Django's do, such as `<QueryDict: {'a': ['1']}>`.
  const protocols = protocolsOf(value);
  if (typeof value === "object" && (protocols[py.str] || protocols[py.repr] || protocols[py.unwrap])) return str(value);
  return inspect(value, { maxStringLength: PRINTED_LENGTH });
}

/** The line that `console.log(...values)` writes, with `%s` and its kin filled in. */
export function printValues(values: unknown[]): string {
  const [first, ...rest] = values;
  if (typeof first !== "string" || rest.length === 0) return values.map(printValue).join(" ");
  const filled = first.replace(/%[sdifoO%]/g, (mark) => {
    if (mark === "%%") return "%";
    return rest.length > 0 ? printValue(rest.shift()) : mark;
  });
  return [filled, ...rest.map(printValue)].join(" ");
}
