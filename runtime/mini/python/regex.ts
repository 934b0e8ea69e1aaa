import { NotInMini } from "./errors";
import { nativeFlags } from "./regex-characters";
import { needsPythonRules, PythonRegExp } from "./regex-matcher";
import { parseRegex } from "./regex-parser";
import type { Node, Parsed } from "./regex-tree";
import { WORD } from "./strings";

export { isIdentifier } from "./regex-parser";
export { PatternError } from "./regex-reader";

/** V8 lets an empty match begin between the halves of a surrogate pair. There, nothing precedes it. */
const BETWEEN_CHARACTERS = "(?:^|(?<=[^]))";
const SURELY_COMPILES = 1000;
/** V8 takes milliseconds to compile each set of all letters. `\b` has four. */
const MOST_WORD_SETS = 400;

function sourceOf(node: Node, names: Parsed["names"]): string {
  const inner = (part: Node): string => sourceOf(part, names);
  switch (node.kind) {
    case "character":
    case "anchor":
      return node.source;
    case "sequence":
      return node.parts.map(inner).join("");
    case "choice":
      return `(?:${node.parts.map(inner).join("|")})`;
    case "group":
      return `(${names[node.index - 1] ? `?<${names[node.index - 1]}>` : ""}${inner(node.body)})`;
    case "reference":
      return `(?:\\${node.index})`;
    case "look":
      return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${inner(node.body)})`;
    case "repeat":
      return `(?:${inner(node.body)}){${node.min},${node.max === Infinity ? "" : node.max}}${node.lazy ? "?" : ""}`;
  }
}

function build(parsed: Parsed): RegExp {
  const source = BETWEEN_CHARACTERS + sourceOf(parsed.root, parsed.names);
  if (source.split(WORD).length - 1 > MOST_WORD_SETS)
    throw new NotInMini(`regular expressions with over ${MOST_WORD_SETS} \\w or ${MOST_WORD_SETS / 4} \\b`);
  try {
    if (needsPythonRules(parsed.root)) return new PythonRegExp(source, parsed);
    const regex = new RegExp(source, nativeFlags(parsed.flags));
    // V8 compiles at the first match, and only then refuses an expression that is too large for it.
    if (source.length > SURELY_COMPILES) regex.test("\u0100");
    return regex;
  } catch {
    throw new NotInMini("way to compile this regular expression");
  }
}

/**
 * A RegExp that matches and captures what a Python pattern does: `\w`, `\d` and `\s` know all of Unicode, and `$`
 * allows a last newline. `flags` are Python's letters (`i`, `m`, `s`, `x`, `a`).
 */
export function compileRegex(pattern: string, flags = ""): RegExp {
  return build(parseRegex(pattern, flags));
}

/** The same, made to match only a whole text, as `fullmatch` does. */
export function compileAnchored(pattern: string): RegExp {
  const parsed = parseRegex(pattern, "");
  const parts: Node[] = [{ kind: "anchor", source: "^" }, parsed.root, { kind: "anchor", source: "$" }];
  return build({ ...parsed, root: { kind: "sequence", parts } });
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
