import { encodeLatin1 } from "../../../protocol/bytes";
import { findCharset } from "../../python/charsets";
import { decode } from "../../python/codecs";
import { ValueError } from "../../python/errors";
import { strip } from "../../python/strings";
import { quote, unquote } from "../../python/urllib";
import { repr } from "../../python/values";
import { Dict } from "../datastructures";

/** Cuts a header at each semicolon that is outside quotes, into names and values. */
function splitParameters(line: string): [name: string, value: string][] {
  const pieces = [""];
  let quoted = false;
  for (const [token] of line.matchAll(/\\"|./gs)) {
    if (token === '"') quoted = !quoted;
    if (token === ";" && !quoted) pieces.push("");
    else pieces[pieces.length - 1] += token;
  }
  return pieces.map((piece) => {
    const equals = piece.indexOf("=");
    if (equals < 0) return [strip(piece), ""];
    return [strip(piece.slice(0, equals)).toLowerCase(), withoutQuotes(strip(piece.slice(equals + 1)))];
  });
}

function withoutQuotes(value: string): string {
  if (/^".*"$/s.test(value)) return value.slice(1, -1).replaceAll("\\\\", "\\").replaceAll('\\"', '"');
  return /^<.*>$/s.test(value) ? value.slice(1, -1) : value;
}

function withEscapes(value: string): string {
  return value.replace(/["\\]/g, "\\$&");
}

type Section = { index: number; text: string; encoded: boolean };

/** Joins the sections of an RFC 2231 value, such as `filename*=utf-8''caf%C3%A9.txt`. */
function joinSections(sections: Section[]): string {
  const whole = sections
    .sort((one, other) => one.index - other.index)
    .map(({ text, encoded }) => (encoded ? unquote(text, "latin-1") : text))
    .join("");
  if (!sections.some(({ encoded }) => encoded)) return whole;
  const [, charset = "ascii", text = whole] = /^([^']*)'[^']*'(.*)$/s.exec(whole) ?? [];
  if (charset === "") return withoutQuotes(text);
  if (!findCharset(charset)) throw new ValueError(`Invalid encoding ${repr(withEscapes(charset))} for RFC 2231 param.`);
  return decode(encodeLatin1(text), charset, "replace");
}

/** Splits a header such as `text/html; charset=utf-8` into its main value, in lower case, and its parameters. */
export function parseHeaderParameters(line: string): [value: string, parameters: Dict<string>] {
  const parameters = new Dict<string>();
  if (!line.includes(";")) return [strip(line).toLowerCase(), parameters];
  const [main, ...rest] = splitParameters(line);
  const sectioned = new Dict<Section[]>();
  for (const [name, text] of rest) {
    const section = /^(\w+)\*(?:(\d+)\*?)?$/.exec(name);
    if (section) {
      const index = Number(section[2] ?? 0);
      sectioned.setdefault(section[1] as string, []).push({ index, text, encoded: name.endsWith("*") });
    } else if (name) parameters.set(name, text);
  }
  for (const [name, sections] of sectioned.items()) parameters.set(name, joinSections(sections));
  return [main?.[0].toLowerCase() ?? "", parameters];
}

/** The value of a `Content-Disposition` header, with the file's name safely quoted; `null` when none is needed. */
export function contentDispositionHeader(asAttachment: boolean, filename: string | null): string | null {
  if (!filename) return asAttachment ? "attachment" : null;
  const name = /^[\t -~]*\n?$/.test(filename)
    ? `filename="${withEscapes(filename)}"`
    : `filename*=utf-8''${quote(filename)}`;
  return `${asAttachment ? "attachment" : "inline"}; ${name}`;
}

const ETAG = /^(W\/)?"[^"]*"$/;

/** The tags of an `If-Match` or `If-None-Match` header. */
export function parseEtags(header: string): string[] {
  if (strip(header) === "*") return ["*"];
  return header
    .split(",")
    .map((tag) => strip(tag))
    .filter((tag) => ETAG.test(tag));
}

/** A tag in the quotes that an `ETag` header needs. */
export function quoteEtag(tag: string): string {
  return ETAG.test(tag) ? tag : `"${tag}"`;
}
