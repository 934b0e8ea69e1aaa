import { protocolsOf, py, unwrapLazy } from "./protocols";
import { dictEntries, isDict, isNone, isPlainObject, isTuple, typeName, WholeFloat } from "./types";

/** Python's `str(value)`. A class of your own takes part by defining `toString()`. */
export function str(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value !== "object" || value === null) return repr(value);
  if (value instanceof String) return value.valueOf();
  if (protocolsOf(value)[py.unwrap]) return str(unwrapLazy(value));
  const own = ownText(value);
  if (own !== undefined) return str(own);
  if (value instanceof Date) return isoformat(value, " ");
  return value instanceof Error ? value.message : repr(value);
}

/** What the object's own `__str__` or `toString` returns, which may be a safe string; undefined if it has neither. */
export function ownText(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return undefined;
  return protocolsOf(value)[py.str]?.() ?? (definesToString(value) ? value.toString() : undefined);
}

const BUILT_IN_TO_STRING = new Set<unknown>([
  Object.prototype.toString,
  Array.prototype.toString,
  Error.prototype.toString,
]);

function definesToString(value: object): boolean {
  if (value instanceof Date) return false;
  return typeof value.toString === "function" && !BUILT_IN_TO_STRING.has(value.toString) && !isPlainObject(value);
}

const beingPrinted = new Set<unknown>();

/** Python's `repr(value)`. */
export function repr(value: unknown): string {
  if (isNone(value)) return "None";
  if (typeof value === "string") return reprText(value);
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "number") return Number.isSafeInteger(value) ? String(value) : reprFloat(value);
  if (typeof value === "function") return `<function ${value.name || "<lambda>"}>`;
  if (typeof value !== "object") return String(value);
  const special = protocolsOf(value);
  if (special[py.repr]) return special[py.repr]?.() ?? "";
  if (special[py.unwrap]) return `<SimpleLazyObject: ${repr(unwrapLazy(value))}>`;
  if (value instanceof String) return reprText(value.valueOf());
  if (value instanceof WholeFloat) return reprFloat(value.value);
  if (value instanceof Uint8Array) return reprBytes(value);
  if (value instanceof Date) return reprDatetime(value);
  if (value instanceof Error) return `${value.name}(${value.message ? reprText(value.message) : ""})`;
  if (beingPrinted.has(value)) return Array.isArray(value) ? "[...]" : "{...}";
  beingPrinted.add(value);
  try {
    return reprContainer(value, repr) ?? `<${typeName(value)} object>`;
  } finally {
    beingPrinted.delete(value);
  }
}

/** A list, tuple, set or dict with each member printed by `show`; null for anything else. */
export function reprContainer(value: unknown, show: (member: unknown) => string): string | null {
  if (Array.isArray(value)) {
    const members = Array.from(value, (member) => show(member)).join(", ");
    return isTuple(value) ? `(${members}${value.length === 1 ? "," : ""})` : `[${members}]`;
  }
  if (value instanceof Set) return value.size ? `{${[...value].map((member) => show(member)).join(", ")}}` : "set()";
  if (!isDict(value)) return null;
  const pairs = dictEntries(value).map(([key, member]) => `${show(key)}: ${show(member)}`);
  return `{${pairs.join(", ")}}`;
}

/** Python's `repr(float(value))`. */
export function reprFloat(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const size = Math.abs(value);
  if (size >= 1e16 || size < 1e-4) return value.toExponential().replace(/e([+-])(\d)$/, "e$10$2");
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

const SHORT_ESCAPES: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** A character as `\xe9`, `\u20ac` or `\U0001f600`. */
export function backslashEscape(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const [letter, width] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return `\\${letter}${code.toString(16).padStart(width, "0")}`;
}

function quoted(text: string, suspects: RegExp): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const body = text.replace(suspects, (character) => {
    if (character === "'") return quote === "'" ? "\\'" : character;
    return character === " " ? character : (SHORT_ESCAPES[character] ?? backslashEscape(character));
  });
  return quote + body + quote;
}

function reprText(text: string): string {
  return quoted(text, /[\\'\p{C}\p{Z}]/gu);
}

function reprBytes(bytes: Uint8Array): string {
  return `b${quoted(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""), /[\\']|[^ -~]/g)}`;
}

/** Python's `datetime.isoformat()`, such as `2030-01-01T09:30:00+00:00`. */
export function isoformat(moment: Date, separator = "T"): string {
  const [day, clock = ""] = moment.toISOString().slice(0, -1).split("T");
  return `${day}${separator}${clock.endsWith(".000") ? clock.slice(0, -4) : `${clock}000`}+00:00`;
}

function reprDatetime(moment: Date): string {
  const parts = [moment.getUTCFullYear(), moment.getUTCMonth() + 1, moment.getUTCDate()];
  parts.push(moment.getUTCHours(), moment.getUTCMinutes());
  if (moment.getUTCSeconds() || moment.getUTCMilliseconds()) parts.push(moment.getUTCSeconds());
  if (moment.getUTCMilliseconds()) parts.push(moment.getUTCMilliseconds() * 1000);
  return `datetime.datetime(${parts.join(", ")}, tzinfo=datetime.timezone.utc)`;
}
