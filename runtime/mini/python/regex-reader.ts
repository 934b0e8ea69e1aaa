import { Exception } from "./errors";
import { countCodePoints } from "./strings";

/** Python's `re.PatternError`: the text is not a regular expression. */
export class PatternError extends Exception {}

/** A place in a pattern, which moves from left to right. */
export class PatternReader {
  position = 0;
  /** Where a last backslash that escapes nothing stands. */
  private readonly strayBackslash: number;

  constructor(
    readonly pattern: string,
    public flags: string,
  ) {
    this.strayBackslash = pattern.replace(/\\./gs, "").endsWith("\\") ? pattern.length - 1 : Infinity;
    this.take(/(?:)/y);
  }

  get ended(): boolean {
    return this.position >= this.pattern.length;
  }

  take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.position;
    const match = sticky.exec(this.pattern);
    if (match) this.position += match[0].length;
    // Python reads one token ahead, so it reports this before a fault in what has just been taken.
    if (this.position >= this.strayBackslash) this.fail("bad escape (end of pattern)", this.strayBackslash);
    return match;
  }

  /** One character, with the backslash before it if it has one. Empty at the end. */
  token(): string {
    return this.take(/\\?./suy)?.[0] ?? "";
  }

  fail(message: string, position: number): never {
    const before = this.pattern.slice(0, position);
    const lines = before.split("\n");
    const column = countCodePoints(lines.at(-1) as string) + 1;
    const place = this.pattern.includes("\n") ? ` (line ${lines.length}, column ${column})` : "";
    throw new PatternError(`${message} at position ${countCodePoints(before)}${place}`);
  }
}
