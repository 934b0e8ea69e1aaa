import { catching, OverflowError, ValueError } from "../../python/errors";
import { exactInt, float, roundHalfEven } from "../../python/numbers";
import { TemplateSyntaxError, VariableDoesNotExist } from "../exceptions";
import type { FilterExpression } from "../filter-expression";
import type { TagCompiler } from "../registry";
import { printOrStore, takeTarget } from "../tag-arguments";

function scaled(value: unknown, maximum: unknown, width: number | bigint): string {
  const [part, whole] = [float(value), float(maximum)];
  return whole === 0 ? "0" : String(exactInt(roundHalfEven((part / whole) * float(width))));
}

export const widthratio: TagCompiler = (parser, token) => {
  const words = token.splitContents().slice(1);
  if (words.length !== 3 && words.length !== 5)
    throw new TemplateSyntaxError("widthratio takes at least three arguments");
  const target = words.length === 5 ? takeTarget(words) : undefined;
  if (words.length === 5) throw new TemplateSyntaxError("Invalid syntax in widthratio tag. Expecting 'as' keyword");
  const operands: FilterExpression[] = words.map((word) => parser.compileFilter(word));
  return {
    render(context) {
      let values: unknown[];
      let width: number | bigint;
      try {
        values = operands.map((operand) => operand.resolve(context));
        width = exactInt(values[2]);
      } catch (error) {
        if (error instanceof VariableDoesNotExist) return "";
        if (!(error instanceof ValueError || error instanceof TypeError)) throw error;
        throw new TemplateSyntaxError("widthratio final argument must be a number");
      }
      const result = catching([ValueError, TypeError, OverflowError], () => scaled(values[0], values[1], width), "");
      return printOrStore(result, target, context);
    },
  };
};
