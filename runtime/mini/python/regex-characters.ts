// Reads the pieces of a Python pattern that match one character or one place, and writes each as JavaScript source.

import { NotInMini } from "./errors";
import type { PatternReader } from "./regex-reader";
import { countCodePoints, SPACE, WORD } from "./strings";

const UNICODE_SETS: Record<string, string> = { d: "\\p{Nd}", w: WORD, s: SPACE };
const ASCII_SETS: Record<string, string> = { d: "0-9", w: "A-Za-z0-9_", s: "\\t-\\r " };
const CONTROLS: Record<string, number> = { a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11 };
const HEX_DIGITS: Record<string, number> = { x: 2, u: 4, U: 8 };
const ASCII_CASES = Array.from("abcdefghijklmnopqrstuvwxyz", (letter) => letter + letter.toUpperCase());

const setsFor = (flags: string): Record<string, string> => (flags.includes("a") ? ASCII_SETS : UNICODE_SETS);

function literal(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  return /\w/.test(character) ? character : `\\u{${codePoint.toString(16)}}`;
}

/** JavaScript's `i` flag folds the whole of Unicode, so under Python's `a` it stays off. */
export function nativeFlags(flags: string): string {
  return flags.includes("i") && !flags.includes("a") ? "ui" : "u";
}

/** Adds to the inside of a character set the other cases that `nativeFlags` leaves unmatched. */
function withOtherCases(members: string, flags: string): string {
  if (!flags.includes("i")) return members;
  const set = new RegExp(`[${members}]`, "u");
  return members + (flags.includes("a") ? ASCII_CASES : ["iIİı"]).filter((cases) => set.test(cases)).join("");
}

export function readAnchor(reader: PatternReader): string | null {
  const text = reader.take(/[\^$]|\\[AZzbB]/y)?.[0];
  if (text === undefined) return null;
  const multiline = reader.flags.includes("m");
  const word = `[${setsFor(reader.flags).w}]`;
  if (text === "^") return multiline ? "(?<![^\\n])" : "^";
  if (text === "$") return multiline ? "(?![^\\n])" : "(?=\\n?$)";
  if (text === "\\b") return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
  if (text === "\\B") return `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
  return text === "\\A" ? "^" : "$";
}

export function readCharacter(reader: PatternReader): string {
  if (reader.take(/\./y)) return reader.flags.includes("s") ? "[^]" : "[^\\n]";
  if (reader.take(/\[/y)) return readSet(reader);
  const member = readMember(reader);
  if (typeof member === "string") return member;
  return reader.flags.includes("i") ? `[${withOtherCases(literal(member), reader.flags)}]` : literal(member);
}

/** One character as its code point, or a whole class such as `\d` as JavaScript source. */
function readMember(reader: PatternReader): number | string {
  const start = reader.position;
  const token = reader.token();
  if (!/^\\[A-Za-z0-9]/.test(token)) return token.codePointAt(token.startsWith("\\") ? 1 : 0) as number;
  const letter = token.charAt(1);
  const set = setsFor(reader.flags)[letter.toLowerCase()];
  if (set) return /[a-z]/.test(letter) ? `[${set}]` : `[^${set}]`;
  if (letter === "N") throw new NotInMini("named characters (\\N{…}) in regular expressions");
  if (/[0-7]/.test(letter)) {
    const digits = letter + reader.take(/[0-7]{0,2}/y)?.[0];
    const codePoint = Number.parseInt(digits, 8);
    return codePoint <= 0xff
      ? codePoint
      : reader.fail(`octal escape value \\${digits} outside of range 0-0o377`, start);
  }
  const length = HEX_DIGITS[letter];
  if (!length) return CONTROLS[letter] ?? reader.fail(`bad escape ${token}`, start);
  const digits = reader.take(new RegExp(`[0-9a-fA-F]{0,${length}}`, "y"))?.[0] ?? "";
  if (digits.length < length) reader.fail(`incomplete escape ${token}${digits}`, start);
  const codePoint = Number.parseInt(digits, 16);
  return codePoint <= 0x10ffff ? codePoint : reader.fail(`bad escape ${token}${digits}`, start);
}

/** Python quotes only the first token of each end, so `\x41` shows as `\x`, and counts back by what it quotes. */
function failRange(reader: PatternReader, ...starts: number[]): never {
  const range = starts.map((start) => /^\\?./su.exec(reader.pattern.slice(start))?.[0]).join("-");
  const before = [...reader.pattern.slice(0, reader.position)].slice(0, -countCodePoints(range));
  return reader.fail(`bad character range ${range}`, before.join("").length);
}

function readSet(reader: PatternReader): string {
  const start = reader.position - 1;
  const negated = reader.take(/\^/y) !== null;
  const negatedClasses = new Set<string>();
  let members = "";
  do {
    if (reader.ended) reader.fail("unterminated character set", start);
    const lowStart = reader.position;
    const low = readMember(reader);
    if (reader.take(/-(?=[^\]])/y)) {
      const highStart = reader.position;
      const high = readMember(reader);
      if (typeof low === "string" || typeof high === "string" || high < low) failRange(reader, lowStart, highStart);
      members += `${literal(low)}-${literal(high)}`;
    } else if (typeof low === "number") members += literal(low);
    else if (low.startsWith("[^")) negatedClasses.add(low);
    else members += low.slice(1, -1);
  } while (!reader.take(/\]/y));
  members = withOtherCases(members, reader.flags);
  if (negatedClasses.size === 0) return `[${negated ? "^" : ""}${members}]`;
  // JavaScript cannot put a negated class inside another.
  return `(?:(?${negated ? "!" : "="}${[`[${members}]`, ...negatedClasses].join("|")})[^])`;
}
