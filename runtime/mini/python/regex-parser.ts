import { NotInMini, OverflowError, ValueError } from "./errors";
import { checkDepth } from "./recursion";
import { readAnchor, readCharacter } from "./regex-characters";
import { PatternError, PatternReader } from "./regex-reader";
import { contains, type Node, type Parsed, widthOf } from "./regex-tree";
import { repr } from "./repr";

/** V8 takes seconds to compile a thousand. */
const MOST_REPEATS = 200;
const LARGEST_COUNT = 2 ** 32 - 2;
const SHORT_COUNTS: Record<string, [number, number]> = { "*": [0, Infinity], "+": [1, Infinity], "?": [0, 1] };

export function isIdentifier(text: string): boolean {
  return /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(text);
}

/** Throws what Python throws for a malformed pattern. */
export function parseRegex(pattern: string, flags: string): Parsed {
  return new Parser(pattern, flags).parse();
}

class Parser extends PatternReader {
  private depth = 0;
  private repeats = 0;
  /** Whether anything but flags and comments has been read. */
  private begun = false;
  /** How many groups had been opened when the look-behind that is being read began. */
  private groupsBeforeLookBehind = Infinity;
  private readonly names: (string | null)[] = [];
  private readonly closedGroups = new Map<number, Node>();

  parse(): Parsed {
    const root = this.choice();
    if (this.flags.includes("a") && this.flags.includes("u"))
      throw new ValueError("ASCII and UNICODE flags are incompatible");
    if (!this.ended) this.fail("unbalanced parenthesis", this.position);
    if (contains(root, (node) => node.kind === "look" && node.behind && new Set(widthOf(node.body)).size > 1))
      throw new PatternError("look-behind requires fixed-width pattern");
    return { root, names: this.names, flags: this.flags };
  }

  private choice(): Node {
    const parts = [this.sequence()];
    while (this.take(/\|/y)) {
      this.begun = true;
      parts.push(this.sequence());
    }
    return parts.length === 1 ? (parts[0] as Node) : { kind: "choice", parts };
  }

  private sequence(): Node {
    const parts: Node[] = [];
    while (!this.ended && !this.take(/(?=[|)])/y)) {
      if (this.skipComment() || this.readFlags()) continue;
      this.begun = true;
      const part = this.repeatLast(parts) ?? this.atom();
      parts.push(part);
    }
    return { kind: "sequence", parts };
  }

  private skipComment(): boolean {
    const start = this.position;
    if (this.flags.includes("x") && this.take(/[\t-\r ]+|#(?:\\.|[^\\\n])*\n?/sy)) return true;
    if (!this.take(/\(\?#(?:\\.|[^\\)])*/sy)) return false;
    if (!this.take(/\)/y)) this.fail("missing ), unterminated comment", start);
    return true;
  }

  private readFlags(): boolean {
    const start = this.position;
    if (!this.take(/\(\?(?=[-aiLmsux])/y)) return false;
    const letters = this.flagLetters(false);
    if (this.take(/\)/y)) {
      if (this.begun) this.fail("global flags not at the start of the expression", start);
      this.flags += letters;
      return true;
    }
    const turnedOff = this.take(/-/y) ? this.flagLetters(true) : null;
    if (turnedOff !== "" && this.take(/:/y))
      throw new NotInMini(`\`${this.pattern.slice(start, this.position)}\` groups in regular expressions`);
    const missing = turnedOff === null ? "-, : or )" : turnedOff === "" ? "flag" : ":";
    const end = this.position;
    return this.fail(/^\p{L}/u.test(this.token()) ? "unknown flag" : `missing ${missing}`, end);
  }

  private flagLetters(turningOff: boolean): string {
    const refuse = (reason: string): never => this.fail(`bad inline flags: ${reason}`, this.position);
    let letters = "";
    for (let letter = this.take(/[aiLmsux]/y); letter; letter = this.take(/[aiLmsux]/y)) {
      letters += letter[0];
      if (turningOff && /[auL]/.test(letters)) refuse("cannot turn off flags 'a', 'u' and 'L'");
      if (letters.includes("L")) refuse("cannot use 'L' flag with a str pattern");
      if (letters.includes("a") && letters.includes("u")) refuse("flags 'a', 'u' and 'L' are incompatible");
    }
    return letters;
  }

  /** If a quantifier follows, takes the last of `parts` away and returns it repeated. */
  private repeatLast(parts: Node[]): Node | null {
    const start = this.position;
    const [quantifier, low, comma, high] = this.take(/[*+?]|\{(?=[\d,])(\d*)(,?)(\d*)\}/y) ?? [];
    if (!quantifier) return null;
    const [min, max] = SHORT_COUNTS[quantifier] ?? [Number(low), comma ? Number(high || Infinity) : Number(low)];
    if (min > LARGEST_COUNT || (high && max > LARGEST_COUNT))
      throw new OverflowError("the repetition number is too large");
    if (max < min) this.fail("min repeat greater than max repeat", start + 1);
    const body = parts.pop();
    if (!body || body.kind === "anchor") this.fail("nothing to repeat", start);
    if (body.kind === "repeat") this.fail("multiple repeat", start);
    if (++this.repeats > MOST_REPEATS) throw new NotInMini(`regular expressions with over ${MOST_REPEATS} repeats`);
    if (this.take(/\+/y)) throw new NotInMini("possessive quantifiers in regular expressions");
    return { kind: "repeat", body, min, max, lazy: this.take(/\?/y) !== null };
  }

  private atom(): Node {
    const start = this.position;
    const anchor = readAnchor(this);
    if (anchor) return { kind: "anchor", source: anchor };
    if (this.take(/\(\?P=/y)) {
      const name = this.groupName(")");
      if (!this.names.includes(name)) this.fail(`unknown group name ${repr(name)}`, start + 4);
      return this.reference(this.names.indexOf(name) + 1, start + 4);
    }
    if (this.take(/\(/y)) return this.group(start);
    const number = this.take(/\\(?![0-7]{3})([1-9]\d?)/y)?.[1];
    if (!number) return { kind: "character", source: readCharacter(this) };
    if (Number(number) > this.names.length) this.fail(`invalid group reference ${number}`, start + 1);
    return this.reference(Number(number), start);
  }

  private reference(index: number, start: number): Node {
    const body = this.closedGroups.get(index) ?? this.fail("cannot refer to an open group", start);
    if (index > this.groupsBeforeLookBehind)
      this.fail("cannot refer to group defined in the same lookbehind subpattern", this.position);
    return { kind: "reference", index, body };
  }

  private groupName(closer: ")" | ">"): string {
    const start = this.position;
    const name = this.take(new RegExp(`(?:\\\\.|[^\\\\${closer}])*`, "sy"))?.[0] ?? "";
    const closed = this.token() === closer;
    if (name === "") this.fail("missing group name", start);
    if (!closed) this.fail(`missing ${closer}, unterminated name`, start);
    if (!isIdentifier(name)) this.fail(`bad character in group name ${repr(name)}`, start);
    return name;
  }

  private group(start: number): Node {
    if (this.take(/\?:/y)) return this.groupBody(start);
    const look = this.take(/\?(<?)([=!])/y);
    if (look) return this.look(start, look[1] === "<", look[2] === "!");
    if (this.take(/\?P</y)) return this.capture(start, this.groupName(">"));
    const lacking = this.take(/\?[>(]/y)?.[0];
    if (lacking) throw new NotInMini(`\`(${lacking}\` groups in regular expressions`);
    const opening = this.take(/\?[P<]?/y)?.[0];
    if (!opening) return this.capture(start, null);
    if (this.ended) this.fail("unexpected end of pattern", this.position);
    return this.fail(`unknown extension ${opening}${this.token()}`, start + 1);
  }

  private look(start: number, behind: boolean, negated: boolean): Node {
    const outer = this.groupsBeforeLookBehind;
    if (behind) this.groupsBeforeLookBehind = Math.min(outer, this.names.length);
    const body = this.groupBody(start);
    this.groupsBeforeLookBehind = outer;
    return { kind: "look", body, behind, negated };
  }

  private capture(start: number, name: string | null): Node {
    const earlier = name === null ? 0 : this.names.indexOf(name) + 1;
    const index = this.names.push(name);
    if (earlier)
      this.fail(`redefinition of group name ${repr(name)} as group ${index}; was group ${earlier}`, start + 4);
    const body = this.groupBody(start);
    this.closedGroups.set(index, body);
    return { kind: "group", index, body };
  }

  private groupBody(start: number): Node {
    checkDepth(this.depth++);
    const body = this.choice();
    this.depth--;
    if (!this.take(/\)/y)) this.fail("missing ), unterminated subpattern", start);
    return body;
  }
}
