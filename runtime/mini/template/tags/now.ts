import { TemplateSyntaxError } from "../exceptions";
import { date } from "../filters/dates";
import type { TagCompiler } from "../registry";
import { printOrStore, takeTarget } from "../tag-arguments";

export const now: TagCompiler = (_parser, token) => {
  const words = token.splitContents();
  const target = words.length === 4 ? takeTarget(words) : undefined;
  if (words.length !== 2) throw new TemplateSyntaxError("'now' statement takes one argument");
  const format = words[1]?.slice(1, -1);
  return { render: (context) => printOrStore(date(new Date(), format), target, context) };
};
