import { strip } from "../python/strings";
import { smartSplit } from "../utils/text/smart-split";

export type TokenKind = "text" | "variable" | "tag" | "comment";

/** One piece of a template: plain text, `{{ a variable }}`, `{% a tag %}` or `{# a comment #}`. */
export class Token {
  constructor(
    readonly kind: TokenKind,
    /** The text between the braces. */
    readonly contents: string,
    readonly lineno: number,
    readonly start: number,
    readonly end: number,
  ) {}

  /** The tag's words. A quoted string counts as one, and keeps its quotes. */
  splitContents(): string[] {
    return smartSplit(this.contents);
  }
}

const BRACES: Record<string, { kind: TokenKind; closer: string }> = {
  "{": { kind: "variable", closer: "}}" },
  "%": { kind: "tag", closer: "%}" },
  "#": { kind: "comment", closer: "#}" },
};

/** An `indexOf` for positions that only move forward. It remembers its answers, so unclosed braces cost one scan. */
function forwardSearch(source: string): (needle: string, from: number) => number {
  const known = new Map<string, number>();
  return (needle, from) => {
    let found = known.get(needle) ?? -1;
    if (found < from) {
      found = source.indexOf(needle, from);
      if (found < 0) found = source.length;
      known.set(needle, found);
    }
    return found;
  };
}

export function tokenize(source: string): Token[] {
  const find = forwardSearch(source);
  const tokens: Token[] = [];
  let line = 1;
  let textStart = 0;
  let verbatimEnd: string | null = null;

  const addTextUpTo = (end: number): void => {
    if (end === textStart) return;
    const text = source.slice(textStart, end);
    tokens.push(new Token("text", text, line, textStart, end));
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) line++;
  };

  for (let start = source.indexOf("{"); start >= 0; start = source.indexOf("{", start + 1)) {
    const braces = BRACES[source.charAt(start + 1)];
    if (!braces) continue;
    const close = find(braces.closer, start + 2);
    // Braces that do not close on their own line are plain text.
    if (close >= find("\n", start)) continue;
    const end = close + 2;
    const contents = strip(source.slice(start + 2, close));
    const isTag = braces.kind === "tag";
    if (verbatimEnd === null || (isTag && contents === verbatimEnd)) {
      addTextUpTo(start);
      tokens.push(new Token(braces.kind, contents, line, start, end));
      textStart = end;
      verbatimEnd = isTag && /^verbatim(?: |$)/.test(contents) ? `end${contents}` : null;
    }
    start = end - 1;
  }
  addTextUpTo(source.length);
  return tokens;
}
