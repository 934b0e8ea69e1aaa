import { truthy } from "../../python/values";
import { markSafe } from "../../utils/safestring";
import type { Context } from "../context";
import { TemplateSyntaxError } from "../exceptions";
import { printValue } from "../print-value";
import type { TagCompiler } from "../registry";
import { printOrStore, takeTarget } from "../tag-arguments";

export const firstof: TagCompiler = (parser, token) => {
  const words = token.splitContents().slice(1);
  if (words.length === 0) throw new TemplateSyntaxError("'firstof' statement requires at least one argument");
  const target = takeTarget(words);
  const candidates = words.map((word) => parser.compileFilter(word));
  const firstTrue = (context: Context): unknown => {
    for (const candidate of candidates) {
      const value = candidate.resolve(context, true);
      if (!truthy(value)) continue;
      const printed = printValue(value, context);
      return context.autoescape || value instanceof String ? markSafe(printed) : printed;
    }
    return "";
  };
  return { render: (context) => printOrStore(firstTrue(context), target, context) };
};
