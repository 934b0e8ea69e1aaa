import { isText } from "../../python/values";
import { NoReverseMatch, reverse } from "../../urls";
import { conditionalEscape } from "../../utils/html/escape";
import type { Context } from "../context";
import { TemplateSyntaxError } from "../exceptions";
import type { FilterExpression } from "../filter-expression";
import type { TagCompiler } from "../registry";
import { type Assignments, printOrStore, resolveAssignments, splitKeyword, takeTarget } from "../tag-arguments";

const plain = (value: unknown): unknown => (isText(value) ? String(value) : value);

function currentAppOf({ request }: Context): string | undefined {
  const chosen: unknown = request && Reflect.get(request, "currentApp");
  return typeof chosen === "string" ? chosen : request?.resolverMatch?.namespace;
}

export const url: TagCompiler = (parser, token) => {
  const [, written, ...words] = token.splitContents();
  if (written === undefined) throw new TemplateSyntaxError("'url' takes at least one argument, a URL pattern name.");
  const viewName = parser.compileFilter(written);
  const target = takeTarget(words);
  const positional: FilterExpression[] = [];
  const named: Assignments = new Map();
  for (const word of words) {
    const pair = splitKeyword(word);
    if (pair) named.set(pair[0], parser.compileFilter(pair[1]));
    else positional.push(parser.compileFilter(word));
  }
  return {
    render(context) {
      const args = positional.map((argument) => plain(argument.resolve(context)));
      const kwargs = Object.fromEntries(
        [...resolveAssignments(named, context)].map(([key, value]) => [key, plain(value)]),
      );
      const name = plain(viewName.resolve(context)) as string;
      let path = "";
      try {
        path = reverse(name, { args, kwargs, currentApp: currentAppOf(context) });
      } catch (error) {
        if (target === undefined || !(error instanceof NoReverseMatch)) throw error;
      }
      return printOrStore(context.autoescape && target === undefined ? conditionalEscape(path) : path, target, context);
    },
  };
};
