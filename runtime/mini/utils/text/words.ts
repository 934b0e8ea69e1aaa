import { SuspiciousFileOperation } from "../../core/exceptions";
import { ValueError } from "../../python/errors";
import { checkKeywords } from "../../python/keywords";
import { str } from "../../python/repr";
import { countCodePoints, SPACE, splitlines, strip, WORD } from "../../python/strings";

/** The text with its first character in upper case and the rest as it is. */
export function capfirst(text: unknown): string {
  return str(text).replace(/^./su, (first) => first.toUpperCase());
}

const NOT_IN_A_SLUG = new RegExp(`[^${WORD}${SPACE}-]`, "gu");
const SEPARATORS = new RegExp(`[${SPACE}-]+`, "g");

/** Turns a title into part of a URL: `"Tea & Jam!"` becomes `"tea-jam"`. */
export function slugify(value: unknown, options: { allowUnicode?: boolean } = {}): string {
  checkKeywords("slugify", options, ["allowUnicode"]);
  const text = str(value);
  const letters = options.allowUnicode ? text.normalize("NFKC") : text.normalize("NFKD").replace(/\P{ASCII}/gu, "");
  return strip(letters.toLowerCase().replace(NOT_IN_A_SLUG, "").replace(SEPARATORS, "-"), "-_");
}

const NOT_IN_A_FILE_NAME = new RegExp(`[^${WORD}.-]`, "gu");

/** A name that is safe for a file: spaces become underscores, and other odd characters go. */
export function getValidFilename(name: unknown): string {
  const cleaned = strip(str(name)).replaceAll(" ", "_").replace(NOT_IN_A_FILE_NAME, "");
  if (/^\.{0,2}$/.test(cleaned)) throw new SuspiciousFileOperation(`Could not derive file name from '${str(name)}'`);
  return cleaned;
}

/** `["a", "b", "c"]` as `"a, b or c"`. */
export function getTextList(items: readonly unknown[], lastWord = "or"): string {
  const texts = items.map(str);
  const last = texts.pop() ?? "";
  return texts.length > 0 ? `${texts.join(", ")} ${lastWord} ${last}` : last;
}

/** The text with every line ending as `"\n"`. */
export function normalizeNewlines(text: unknown): string {
  return str(text).replace(/\r\n?/g, "\n");
}

/** A phone number with its letters replaced by the keys that carry them. */
export function phone2numeric(phone: string): string {
  const keys = ["abc", "def", "ghi", "jkl", "mno", "pqrs", "tuv", "wxyz"];
  return phone.toLowerCase().replace(/[a-z]/g, (letter) => String(keys.findIndex((key) => key.includes(letter)) + 2));
}

/** `"BookReview"` as `"book review"`. */
export function camelCaseToSpaces(name: string): string {
  return strip(name.replace(/(?<=[a-z])[A-Z]|[A-Z](?=[^A-Z])/g, " $&")).toLowerCase();
}

function expandTabs(line: string): string {
  let column = 0;
  return line.replace(/[^\t]+|\t/g, (piece) => {
    const text = piece === "\t" ? " ".repeat(8 - (column % 8)) : piece;
    column += countCodePoints(text);
    return text;
  });
}

function wrapLine(line: string, width: number): string[] {
  const chunks = expandTabs(line).match(/ +|[^ ]+/g) ?? [];
  const isBlank = (chunk: string | undefined): boolean => chunk !== undefined && strip(chunk) === "";
  const lines: string[] = [];
  for (let next = 0; next < chunks.length; ) {
    if (lines.length > 0 && isBlank(chunks[next])) next++;
    const taken: string[] = [];
    for (let used = 0; next < chunks.length; next++) {
      const chunk = chunks[next] ?? "";
      used += countCodePoints(chunk);
      if (used > width && taken.length > 0) break;
      taken.push(chunk);
    }
    if (isBlank(taken.at(-1))) taken.pop();
    if (taken.length > 0) lines.push(taken.join(""));
  }
  return lines.length > 0 ? lines : [line];
}

/** Breaks lines at spaces so that they are at most `width` long. A longer word stays whole. */
export function wrap(text: string, width: number): string {
  if (width <= 0 && text !== "") throw new ValueError(`invalid width ${width} (must be > 0)`);
  const lines = splitlines(text).flatMap((line) => wrapLine(line, width));
  return lines.join("\n") + (text.endsWith("\n") ? "\n" : "");
}
