import { encodeUtf8, toBase64 } from "../../protocol/bytes";
import { AuthoringError } from "../authoring-error";

const HTML_ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#x27;" };

export function toText(value: unknown): string {
  return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value);
}

export function toList(value: unknown): unknown[] {
  if (typeof value === "string") return [...value];
  if (!Array.isArray(value)) throw new AuthoringError(`\`${toText(value)}\` is not a list.`);
  return value;
}

/** Everything but letters, digits and `_.-~`, as Python's `quote(text, safe="")`. */
export function percentEncode(text: string): string {
  const encoded = encodeURIComponent(text.toWellFormed());
  return encoded.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** Applies `change` to a list, or to the characters of a text. */
function rearrange(value: unknown, change: (items: unknown[]) => unknown[]): unknown {
  const items = change(toList(value));
  return typeof value === "string" ? items.join("") : items;
}

function compare(one: unknown, other: unknown): number {
  if (typeof one === "number" && typeof other === "number") return one - other;
  return Number(toText(one) > toText(other)) - Number(toText(one) < toText(other));
}

function instant(time: unknown): Date {
  const date = new Date(typeof time === "number" ? time * 1000 : toText(time));
  if (Number.isNaN(date.getTime())) throw new AuthoringError(`\`${toText(time)}\` is not a time.`);
  return date;
}

/** What an expression can call. docs/checks.md lists them. */
export const FUNCTIONS = new Map<string, (...values: unknown[]) => unknown>(
  Object.entries({
    upper: (text) => toText(text).toUpperCase(),
    lower: (text) => toText(text).toLowerCase(),
    capitalize: (text) => toText(text).replace(/^./u, (first) => first.toUpperCase()),
    title: (text) =>
      toText(text)
        .toLowerCase()
        .replace(/(?<!\p{L})\p{L}/gu, (first) => first.toUpperCase()),
    trim: (text) => toText(text).trim(),
    replace: (text, from, to) => toText(text).split(toText(from)).join(toText(to)),
    repeat: (text, times) => toText(text).repeat(Number(times)),
    pad: (text, width) => toText(text).padStart(Number(width), "0"),
    split: (text, separator) => toText(text).split(toText(separator)),
    escape: (text) => toText(text).replace(/[&<>"']/g, (mark) => HTML_ENTITIES[mark] ?? mark),
    quote: (text) => percentEncode(toText(text)),
    base64: (text) => toBase64(encodeUtf8(toText(text))),
    bytes: (text) => encodeUtf8(toText(text)).length,
    json: (value) => JSON.stringify(value),
    text: toText,
    raw: (value) => value,

    number: (value) => Number(value),
    floor: (value) => Math.floor(Number(value)),
    ceil: (value) => Math.ceil(Number(value)),
    round: (value) => Math.round(Number(value)),
    abs: (value) => Math.abs(Number(value)),
    fixed: (value, places) => Number(value).toFixed(Number(places)),
    min: (...values) => Math.min(...values.flat().map(Number)),
    max: (...values) => Math.max(...values.flat().map(Number)),
    sum: (list) => toList(list).reduce((total: number, item) => total + Number(item), 0),

    len: (value) => toList(value).length,
    first: (list) => toList(list)[0],
    last: (list) => toList(list).at(-1),
    join: (list, separator = ", ") => toList(list).map(toText).join(toText(separator)),
    slice: (value, start, end) =>
      rearrange(value, (items) => items.slice(Number(start), end === undefined ? undefined : Number(end))),
    reverse: (value) => rearrange(value, (items) => items.toReversed()),
    sort: (list) => toList(list).toSorted(compare),
    concat: (...lists) => lists.flat(),
    range: (from, to) => Array.from({ length: Number(to) - Number(from) + 1 }, (_, index) => Number(from) + index),
    includes: (whole, part) =>
      typeof whole === "string" ? whole.includes(toText(part)) : toList(whole).includes(part),

    seconds: (time) => instant(time).getTime() / 1000,
    isoTime: (time) => instant(time).toISOString().replace(".000Z", "Z"),
    isoDate: (time) => instant(time).toISOString().slice(0, 10),
    httpDate: (time) => instant(time).toUTCString(),
  } satisfies Record<string, (...values: unknown[]) => unknown>),
);
