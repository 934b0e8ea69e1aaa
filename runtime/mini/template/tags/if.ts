import { catching } from "../../python/errors";
import { truthy } from "../../python/values";
import { TemplateSyntaxError, VariableDoesNotExist } from "../exceptions";
import type { Token } from "../lexer";
import type { NodeList } from "../nodes";
import { locate } from "../origin";
import type { Parser } from "../parser";
import type { TagCompiler } from "../registry";
import { type Condition, compileCondition } from "./condition";

function conditionOf(token: Token, parser: Parser): Condition {
  try {
    return compileCondition(token.splitContents().slice(1), parser);
  } catch (error) {
    throw locate(error, parser.origin, token);
  }
}

export const ifTag: TagCompiler = (parser, opening) => {
  const branches: { holds: Condition; body: NodeList }[] = [];
  let token = opening;
  do {
    branches.push({ holds: conditionOf(token, parser), body: parser.parse(["elif", "else", "endif"]) });
    token = parser.nextToken();
  } while (token.contents.startsWith("elif"));
  if (token.contents === "else") {
    branches.push({ holds: () => true, body: parser.parse(["endif"]) });
    token = parser.nextToken();
  }
  if (token.contents !== "endif") {
    const error = new TemplateSyntaxError(`Malformed template tag at line ${token.lineno}: "${token.contents}"`);
    throw locate(error, parser.origin, token);
  }
  return {
    render(context) {
      const taken = branches.find(({ holds }) => truthy(catching([VariableDoesNotExist], () => holds(context), false)));
      return taken?.body.renderText(context) ?? "";
    },
  };
};
