const STRING_OR_COMMENT =
  /#.*|"""[\s\S]*?(?:"""|$(?![\s\S]))|'''[\s\S]*?(?:'''|$(?![\s\S]))|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/g;
const OPENERS = "([{";
const CLOSERS = ")]}";

/** Stands in for each character of a string or a comment. */
export const BLANK = "\u0001";

/** The same text at the same offsets, with nothing left in it that could be mistaken for code. */
export function maskLiterals(text: string): string {
  return text.replace(STRING_OR_COMMENT, (literal) => BLANK.repeat(literal.length));
}

/** The offset of the innermost bracket that is open at `offset`, or -1. */
export function openBracketBefore(code: string, offset: number): number {
  let depth = 0;
  for (let index = offset - 1; index >= 0; index--) {
    const character = code.charAt(index);
    if (CLOSERS.includes(character)) depth++;
    else if (OPENERS.includes(character) && depth-- === 0) return index;
  }
  return -1;
}

/** `code` with each bracketed part emptied: `f(a, b).c[0]` gives `f().c[]`. */
export function withoutArguments(code: string): string {
  let depth = 0;
  let outer = "";
  for (const character of code) {
    if (CLOSERS.includes(character)) depth = Math.max(depth - 1, 0);
    if (depth === 0) outer += character;
    if (OPENERS.includes(character)) depth++;
  }
  return outer;
}

/** The names, calls and subscripts that end at `end`: `["Book", "objects", "filter", "()"]`. */
export function chainBefore(code: string, end: number): string[] {
  const chain: string[] = [];
  let start = end;
  for (;;) {
    const last = code.charAt(start - 1);
    if (last === ")" || last === "]") {
      start = openBracketBefore(code, start - 1);
      if (start < 0) return [];
      chain.unshift(last === ")" ? "()" : "[]");
      continue;
    }
    const name = wordBefore(code, start);
    if (!name) return [];
    chain.unshift(name);
    start -= name.length;
    if (code.charAt(start - 1) !== ".") return chain;
    start--;
    while (/\s/.test(code.charAt(start - 1))) start--;
  }
}

export function wordBefore(code: string, end: number): string {
  let start = end;
  while (/\w/.test(code.charAt(start - 1))) start--;
  return code.slice(start, end);
}
