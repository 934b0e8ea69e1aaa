import { Exception, NotInMini } from "./errors";
import { checkDepth } from "./recursion";
import { SPACE, WORD } from "./strings";

/** Python's `re.PatternError`: the text is not a regular expression. */
export class PatternError extends Exception {}

const UNICODE_SETS: Record<string, string> = { d: "\\p{Nd}", w: WORD, s: SPACE };
const ASCII_SETS: Record<string, string> = { d: "0-9", w: "A-Za-z0-9_", s: "\\t-\\r " };
const CONTROLS: Record<string, number> = { a: 7, f: 12, n: 10, r: 13, t: 9, v: 11 };
const HEX_DIGITS: Record<string, number> = { x: 2, u: 4, U: 8 };
/** V8 lets an empty match begin between the halves of a surrogate pair. There, nothing precedes it. */
const BETWEEN_CHARACTERS = "(?:^|(?<=[^]))";
const SURELY_COMPILES = 1000;
/** V8 takes seconds to compile a thousand. */
const MOST_REPEATS = 200;

function literal(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  return /\w/.test(character) ? character : `\\u{${codePoint.toString(16)}}`;
}

/**
 * A group with its quantifier. Python counts a turn that matches no text, and keeps what it captured. JavaScript
 * throws such a turn away, but has no such rule for alternatives.
 */
function repeatedGroup(group: string, quantifier: string, hasWidth: boolean): string {
  const once = /^(?:\?|\{0+,0*1\})\??$/.test(quantifier);
  const never = /^\{(?:0+,)?0+\}/.test(quantifier);
  const mayBeSkipped = /^(?:[*?]|\{0+,)/.test(quantifier);
  if (never || !mayBeSkipped || (hasWidth && !once)) return group + quantifier;
  return /.\?$/.test(quantifier) ? `(?:|${group})` : `(?:${group}|)`;
}

/** Reads a Python pattern from left to right and writes the JavaScript pattern that matches the same text. */
class Translation {
  private position = 0;
  private groupCount = 0;
  private depth = 0;
  private repeats = 0;
  /** How many atoms so far can use up text. */
  private wideAtoms = 0;
  private readonly groupNames = new Map<string, number>();

  constructor(
    private readonly pattern: string,
    public flags: string,
  ) {}

  run(): string {
    for (let flags = this.take(/\(\?([aimsux]+)\)/y); flags; flags = this.take(/\(\?([aimsux]+)\)/y)) {
      this.flags += flags[1];
    }
    const source = this.sequence();
    if (this.position < this.pattern.length) this.fail("unbalanced parenthesis", this.position);
    return source;
  }

  private take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.position;
    const match = sticky.exec(this.pattern);
    if (match) this.position += match[0].length;
    return match;
  }

  private fail(message: string, position: number): never {
    throw new PatternError(`${message} at position ${position}`);
  }

  private get sets(): Record<string, string> {
    return this.flags.includes("a") ? ASCII_SETS : UNICODE_SETS;
  }

  private sequence(): string {
    let source = "";
    let last: "nothing" | "atom" | "repeat" = "nothing";
    let group: { offset: number; hasWidth: boolean } | null = null;
    while (this.position < this.pattern.length && this.pattern[this.position] !== ")") {
      if (this.flags.includes("x") && this.take(/\s+|#.*/y)) continue;
      if (this.take(/\(\?#[^)]*\)/y)) continue;
      const start = this.position;
      const repeat = this.take(/(?:[*+?]|\{(?=[\d,])(\d*)(,?)(\d*)\})([?+]?)/y);
      if (repeat) {
        if (last !== "atom") this.fail(last === "repeat" ? "multiple repeat" : "nothing to repeat", start);
        if (++this.repeats > MOST_REPEATS) throw new NotInMini(`regular expressions with over ${MOST_REPEATS} repeats`);
        if (repeat[4] === "+") throw new NotInMini("possessive quantifiers in regular expressions");
        if (repeat[3] && Number(repeat[3]) < Number(repeat[1]))
          this.fail("min repeat greater than max repeat", start + 1);
        const quantifier = repeat[0].replace("{,", "{0,");
        source = group
          ? source.slice(0, group.offset) + repeatedGroup(source.slice(group.offset), quantifier, group.hasWidth)
          : source + quantifier;
        last = "repeat";
        continue;
      }
      const anchor = this.anchor();
      const [offset, wideBefore] = [source.length, this.wideAtoms];
      source += anchor ?? this.atom();
      group = this.pattern[start] === "(" ? { offset, hasWidth: this.wideAtoms > wideBefore } : null;
      last = anchor === null ? "atom" : "nothing";
    }
    return source;
  }

  private anchor(): string | null {
    const text = this.take(/[|^$]|\\[AZzbB]/y)?.[0];
    if (text === undefined) return null;
    const multiline = this.flags.includes("m");
    const word = `[${this.sets.w}]`;
    if (text === "|") return text;
    if (text === "^") return multiline ? "(?<![^\\n])" : "^";
    if (text === "$") return multiline ? "(?![^\\n])" : "(?=\\n?$)";
    if (text === "\\b") return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
    if (text === "\\B") return `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
    return text === "\\A" ? "^" : "$";
  }

  private atom(): string {
    const start = this.position;
    if (this.take(/\(/y)) return this.group(start);
    this.wideAtoms += 1;
    if (this.take(/\./y)) return this.flags.includes("s") ? "[^]" : "[^\\n]";
    if (this.take(/\[/y)) return this.characterSet(start);
    const reference = this.take(/\\(?![0-7]{3})([1-9]\d?)/y);
    if (reference) {
      if (Number(reference[1]) > this.groupCount) this.fail(`invalid group reference ${reference[1]}`, start + 1);
      return `(?:${reference[0]})`;
    }
    const member = this.member();
    return typeof member === "number" ? literal(member) : member;
  }

  /** One character as its code point, or a whole class such as `\d` as JavaScript source. */
  private member(): number | string {
    const start = this.position;
    const escaped = this.take(/\\/y);
    const character = this.take(/[\s\S]/uy)?.[0];
    if (character === undefined) this.fail("bad escape (end of pattern)", start);
    if (!escaped || !/[A-Za-z0-9]/.test(character)) return character.codePointAt(0) as number;
    const set = this.sets[character.toLowerCase()];
    if (set) return /[a-z]/.test(character) ? `[${set}]` : `[^${set}]`;
    if (character === "N") throw new NotInMini("named characters (\\N{…}) in regular expressions");
    if (/[0-7]/.test(character)) return Number.parseInt(character + this.take(/[0-7]{0,2}/y)?.[0], 8);
    const length = HEX_DIGITS[character];
    if (length) {
      const digits = this.take(new RegExp(`[0-9a-fA-F]{0,${length}}`, "y"))?.[0] ?? "";
      if (digits.length < length) this.fail(`incomplete escape \\${character}${digits}`, start);
      const codePoint = Number.parseInt(digits, 16);
      return codePoint <= 0x10ffff ? codePoint : this.fail(`bad escape \\${character}${digits}`, start);
    }
    return character === "b" ? 8 : (CONTROLS[character] ?? this.fail(`bad escape \\${character}`, start));
  }

  private characterSet(start: number): string {
    const negated = this.take(/\^/y) !== null;
    const classes = new Set<string>();
    let members = "";
    do {
      if (this.position >= this.pattern.length) this.fail("unterminated character set", start);
      const from = this.position;
      const low = this.member();
      if (this.take(/-(?=[^\]])/y)) {
        const high = this.member();
        if (typeof low === "string" || typeof high === "string" || high < low) {
          this.fail(`bad character range ${this.pattern.slice(from, this.position)}`, from);
        }
        members += `${literal(low)}-${literal(high)}`;
      } else if (typeof low === "number") members += literal(low);
      else if (low.startsWith("[^")) classes.add(low);
      else members += low.slice(1, -1);
    } while (!this.take(/\]/y));
    if (classes.size === 0) return `[${negated ? "^" : ""}${members}]`;
    // JavaScript cannot put a negated class inside another.
    return `(?:(?${negated ? "!" : "="}${[`[${members}]`, ...classes].join("|")})[^])`;
  }

  private group(start: number): string {
    const backReference = this.take(/\?P=([^)]*)\)/y)?.[1];
    if (backReference !== undefined) {
      if (!this.groupNames.has(backReference)) this.fail(`unknown group name '${backReference}'`, start + 4);
      this.wideAtoms += 1;
      return `\\k<${backReference}>`;
    }
    const opening = this.groupOpening(start);
    checkDepth(this.depth++);
    const wideBefore = this.wideAtoms;
    const inner = this.sequence();
    if (/^\?<?[=!]/.test(opening)) this.wideAtoms = wideBefore;
    this.depth--;
    if (!this.take(/\)/y)) this.fail("missing ), unterminated subpattern", start);
    // The outer group lets a look-ahead be repeated, as Python allows.
    return `(?:(${opening}${inner}))`;
  }

  private groupOpening(start: number): string {
    const plain = this.take(/\?(?:[:=!]|<[=!])/y)?.[0];
    if (plain) return plain;
    if (this.take(/\?P</y)) {
      const name = this.take(/([^>]*)>/y)?.[1] ?? this.fail("missing >, unterminated name", start + 4);
      if (name === "") this.fail("missing group name", start + 4);
      if (!isIdentifier(name)) this.fail(`bad character in group name '${name}'`, start + 4);
      const earlier = this.groupNames.get(name);
      this.groupNames.set(name, ++this.groupCount);
      if (earlier) {
        this.fail(`redefinition of group name '${name}' as group ${this.groupCount}; was group ${earlier}`, start + 4);
      }
      return `?<${name}>`;
    }
    if (this.take(/\?[aimsux]+\)/y)) this.fail("global flags not at the start of the expression", start);
    const lacking = this.take(/\?(?:[>(]|[-aimsux]+:)/y)?.[0];
    if (lacking) throw new NotInMini(`\`(${lacking}\` groups in regular expressions`);
    const flags = this.take(/\?(?=[-aimsux])[aimsux]*(-[imsx]*)?/y);
    if (flags) {
      const missing = flags[1] === undefined ? "-, : or )" : flags[1] === "-" ? "flag" : ":";
      this.fail(
        /^\p{L}/u.test(this.pattern.slice(this.position)) ? "unknown flag" : `missing ${missing}`,
        this.position,
      );
    }
    const unknown = this.take(/\?[P<]?(?:\\.|[^\\])?/suy)?.[0];
    if (unknown && this.pattern.slice(this.position) === "\\") this.fail("bad escape (end of pattern)", this.position);
    if (unknown && /^\?[P<]?$/.test(unknown)) this.fail("unexpected end of pattern", this.position);
    if (unknown) this.fail(`unknown extension ${unknown}`, start + 1);
    this.groupCount += 1;
    return "";
  }
}

export function isIdentifier(text: string): boolean {
  return /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(text);
}

/**
 * A RegExp that matches what a Python pattern matches: `\w`, `\d` and `\s` know all of Unicode, and `$` allows a last
 * newline. `flags` are Python's letters (`i`, `m`, `s`, `x`, `a`).
 */
export function compileRegex(pattern: string, flags = ""): RegExp {
  const translation = new Translation(pattern, flags);
  const source = translation.run();
  try {
    const regex = new RegExp(`${BETWEEN_CHARACTERS}(?:${source})`, translation.flags.includes("i") ? "ui" : "u");
    // V8 compiles at the first match, and only then refuses an expression that is too large for it.
    if (pattern.length > SURELY_COMPILES) regex.test("\u0100");
    return regex;
  } catch {
    throw new NotInMini("way to compile this regular expression");
  }
}

/** The same expression, made to match only a whole text, as `fullmatch` does. */
export function anchored(regex: RegExp): RegExp {
  return new RegExp(`^(?:${regex.source})$`, regex.flags);
}

/** A RegExp literal as Python would spell it. */
export function pythonPattern(regex: RegExp): string {
  const flags = regex.flags.replace(/[^ims]/g, "");
  const source = regex.source.replace(/\\k<(\w+)>|\\.|\(\?<(?![=!])/gs, (text, name?: string) => {
    if (name) return `(?P=${name})`;
    if (text === "(?<") return "(?P<";
    return text === "\\/" ? "/" : text;
  });
  return (flags && `(?${flags})`) + source;
}

/** Python's `re.escape`. */
export function escapeRegex(text: string): string {
  return text.replace(/[()[\]{}?*+\-|^$\\.&~# \t\n\r\v\f]/g, "\\$&");
}
