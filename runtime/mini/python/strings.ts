/** What Python counts as white space, for use inside a character class. JavaScript's `\s` differs at both ends. */
export const SPACE = "\\t-\\r\\x1c-\\x20\\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000";
/** Python's `\w`, for use inside a character class with the `u` flag. */
export const WORD = "\\p{L}\\p{N}_";

const ONE_SPACE = new RegExp(`[${SPACE}]`);
const NOT_SPACES = new RegExp(`[^${SPACE}]+`, "g");

export function isSpace(character: string | undefined): boolean {
  return character !== undefined && ONE_SPACE.test(character);
}

function strippable(character: string, characters: string | undefined): boolean {
  return characters === undefined ? isSpace(character) : characters.includes(character);
}

export function lstrip(text: string, characters?: string): string {
  let start = 0;
  while (start < text.length && strippable(text.charAt(start), characters)) start++;
  return text.slice(start);
}

export function rstrip(text: string, characters?: string): string {
  let end = text.length;
  while (end > 0 && strippable(text.charAt(end - 1), characters)) end--;
  return text.slice(0, end);
}

export function strip(text: string, characters?: string): string {
  return lstrip(rstrip(text, characters), characters);
}

/** Python's `text.split()`. */
export function splitWords(text: string): string[] {
  return text.match(NOT_SPACES) ?? [];
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: Python ends a line at each of these.
const LINE_BREAK = /\r\n|[\n-\r\x1c-\x1e\x85\u2028\u2029]/;

export function splitlines(text: string): string[] {
  const lines = text.split(LINE_BREAK);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

export function countCodePoints(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);
}

/** Orders by code point. JavaScript's `<` orders by UTF-16 unit, which puts emoji before U+E000. */
export function compareText(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}

function titleCase(character: string): string {
  const digraph = ["Ǆǅǆ", "Ǉǈǉ", "Ǌǋǌ", "Ǳǲǳ"].find((forms) => forms.includes(character));
  if (digraph) return digraph.charAt(1);
  if (character === "ŉ") return character.toUpperCase();
  if (/[\u10d0-\u10ff]/.test(character)) return character;
  const [first = "", ...rest] = character.toUpperCase();
  return first + rest.join("").toLowerCase();
}

export function capitalize(text: string): string {
  const [first = ""] = text;
  return first && titleCase(first) + text.toLowerCase().slice(first.toLowerCase().length);
}

export function title(text: string): string {
  // Whether a sigma is a final one depends on what follows the word, across an apostrophe.
  return text.replace(/(\p{Cased}+)(?=(\p{Case_Ignorable}*\p{Cased}?))/gu, (_, word: string, next: string) =>
    capitalize(word + next).slice(0, capitalize(word).length),
  );
}

/** `some_name` as `someName`. */
export function camelCase(name: string): string {
  return name.replace(/(?<=[^_])_([^_])/g, (_, letter: string) => letter.toUpperCase());
}

/** `someName` as `some_name`. */
export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z0-9])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
