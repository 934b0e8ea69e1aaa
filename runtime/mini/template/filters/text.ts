import { AttributeError, catching, OverflowError, ValueError } from "../../python/errors";
import { percentFormat } from "../../python/percent-format";
import { pformat } from "../../python/pprint";
import { countCodePoints, splitWords, title } from "../../python/strings";
import { isTuple, qualifiedTypeName } from "../../python/types";
import { quote } from "../../python/urllib";
import { compare, int, isNone, isText, list, str } from "../../python/values";
import { iriToUri } from "../../utils/encoding";
import { markSafe, SafeString } from "../../utils/safestring";
import { capfirst, phone2numeric, slugify, Truncator, wrap } from "../../utils/text";
import type { Filter } from "../registry";
import {
  filter,
  SAFE,
  SAFE_WITH_ARGUMENT,
  safetyAwareFilter,
  textFilter,
  WITH_ARGUMENT,
  WITH_OPTIONAL_ARGUMENT,
} from "./define";

function truncating(cut: (text: Truncator, length: number) => string): Filter {
  return textFilter((text, argument) => {
    const length = catching([ValueError], () => int(argument), null);
    return length === null ? text : cut(new Truncator(text), length);
  }, SAFE_WITH_ARGUMENT);
}

/** `onTheLeft` says how much of the room goes before the text. */
function padding(onTheLeft: (room: number, width: number) => number): Filter {
  return textFilter((text, argument) => {
    const width = int(argument);
    if (Math.abs(width) >= 2 ** 31) throw new OverflowError("Python int too large to convert to C ssize_t");
    const room = Math.max(0, width - countCodePoints(text));
    const left = onTheLeft(room, width);
    return " ".repeat(left) + text + " ".repeat(room - left);
  }, SAFE_WITH_ARGUMENT);
}

function cut(text: string | SafeString, unwanted: unknown): unknown {
  if (!isText(unwanted)) {
    throw new TypeError(
      `replace() argument 1 must be str, not ${isNone(unwanted) ? "None" : qualifiedTypeName(unwanted)}`,
    );
  }
  const result = text.replaceAll(String(unwanted), "");
  // Without its semicolons, an entity is no longer one.
  return text instanceof SafeString && String(unwanted) !== ";" ? markSafe(result) : result;
}

function urlencode(given: string | SafeString, safe: unknown): string | SafeString {
  const text = String(given);
  // Empty text comes back as it is, so it stays safe if it was.
  if (text === "") return given;
  if (isNone(safe)) return quote(text);
  if (isText(safe)) return quote(text, String(safe));
  return quote(
    text,
    String.fromCharCode(
      ...list(safe)
        .filter((code) => compare(code, 128) < 0)
        .map(Number),
    ),
  );
}

function titleCase(text: string): string {
  const lower = (match: string): string => match.toLowerCase();
  return title(text)
    .replace(/[a-z]'[A-Z]/g, lower)
    .replace(/\p{Nd}[A-Z]/gu, lower);
}

function stringformat(value: unknown, conversion: unknown): string {
  return catching(
    [ValueError, TypeError],
    () => percentFormat(`%${str(conversion)}`, isTuple(value) ? str(value) : value),
    "",
  );
}

function dialable(value: unknown): string {
  if (!isText(value)) throw new AttributeError(`'${qualifiedTypeName(value)}' object has no attribute 'lower'`);
  return phone2numeric(String(value));
}

export const TEXT_FILTERS: Record<string, Filter> = {
  addslashes: textFilter((text) => text.replace(/[\\"']/g, "\\$&"), SAFE),
  capfirst: textFilter(capfirst, SAFE),
  center: padding((room, width) => Math.floor(room / 2) + (room & width & 1)),
  cut: safetyAwareFilter(cut, WITH_ARGUMENT),
  iriencode: textFilter(iriToUri, SAFE),
  ljust: padding(() => 0),
  lower: textFilter((text) => text.toLowerCase(), SAFE),
  make_list: textFilter((text) => [...text]),
  phone2numeric: filter(dialable, SAFE),
  pprint: filter(pformat, SAFE),
  rjust: padding((room) => room),
  slugify: textFilter((text) => slugify(text), SAFE),
  stringformat: filter(stringformat, SAFE_WITH_ARGUMENT),
  title: textFilter(titleCase, SAFE),
  truncatechars: truncating((text, length) => text.chars(length)),
  truncatechars_html: truncating((text, length) => text.chars(length, { html: true })),
  truncatewords: truncating((text, length) => text.words(length, { truncate: " …" })),
  truncatewords_html: truncating((text, length) => text.words(length, { html: true, truncate: " …" })),
  // Not safe: upper case would turn "&amp;" into "&AMP;".
  upper: textFilter((text) => text.toUpperCase()),
  urlencode: safetyAwareFilter(urlencode, WITH_OPTIONAL_ARGUMENT),
  wordcount: textFilter((text) => splitWords(text).length),
  wordwrap: textFilter((text, width) => wrap(text, int(width)), SAFE_WITH_ARGUMENT),
};
