import { repr } from "../../python/repr";
import { TemplateSyntaxError } from "../exceptions";
import type { Parser } from "../parser";
import type { TagCompiler } from "../registry";
import { type Assignments, resolveAssignments, splitKeyword, takeAssignments } from "../tag-arguments";

/** The older spelling: `value as name and other as second`. */
function takeAliases(words: string[], parser: Parser): Assignments {
  const aliases: Assignments = new Map();
  while (words.length >= 3 && words[1] === "as") {
    const [value = "", , name = ""] = words.splice(0, 3);
    aliases.set(name, parser.compileFilter(value));
    if (words[0] !== "and") break;
    words.shift();
  }
  return aliases;
}

export const withTag: TagCompiler = (parser, token) => {
  const words = token.splitContents().slice(1);
  const assignments = splitKeyword(words[0]) ? takeAssignments(words, parser) : takeAliases(words, parser);
  if (assignments.size === 0) throw new TemplateSyntaxError("'with' expected at least one variable assignment");
  if (words.length > 0) throw new TemplateSyntaxError(`'with' received an invalid token: ${repr(words[0])}`);
  const body = parser.parseBody("endwith");
  return {
    render: (context) => context.within(resolveAssignments(assignments, context), () => body.renderText(context)),
  };
};
