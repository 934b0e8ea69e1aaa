import { QueryDict } from "../../http";
import { AttributeError } from "../../python/errors";
import { isIterable, isNone, isText, list, str, typeName } from "../../python/values";
import { conditionalEscape } from "../../utils/html/escape";
import type { Context } from "../context";
import { TemplateSyntaxError } from "../exceptions";
import type { TagCompiler } from "../registry";
import { type Assignments, printOrStore, resolveAssignments, splitKeyword, takeTarget } from "../tag-arguments";

function startingQuery(given: unknown, context: Context): QueryDict {
  if (given instanceof QueryDict) return given;
  if (!isNone(given)) {
    const lacking = ["dict", "list"].includes(typeName(given)) ? "urlencode" : "copy";
    throw new AttributeError(`'${typeName(given)}' object has no attribute '${lacking}'`);
  }
  if (!context.request) throw new AttributeError("'Context' object has no attribute 'request'");
  return context.request.GET;
}

function changedQuery(start: QueryDict, changes: Map<string, unknown>): string {
  const query = start.copy();
  for (const [key, value] of changes) {
    if (!isNone(value)) query.setlist(key, (isIterable(value) && !isText(value) ? list(value) : [value]).map(str));
    else if (query.has(key)) query.remove(key);
  }
  return query.size > 0 || start.size > 0 ? `?${query.urlencode()}` : "";
}

export const querystring: TagCompiler = (parser, token) => {
  const words = token.splitContents().slice(1);
  const target = takeTarget(words);
  const refuse = (what: string): Error => new TemplateSyntaxError(`'querystring' received ${what}`);
  const assignments: Assignments = new Map();
  let positional = 0;
  for (const word of words) {
    const pair = splitKeyword(word);
    if (!pair && assignments.size > positional)
      throw refuse("some positional argument(s) after some keyword argument(s)");
    const [name, text] = pair ?? ["query_dict", word];
    const expression = parser.compileFilter(text);
    if (!pair && ++positional > 1) throw refuse("too many positional arguments");
    if (assignments.has(name)) throw refuse(`multiple values for keyword argument '${name}'`);
    assignments.set(name, expression);
  }
  return {
    render(context) {
      const changes = resolveAssignments(assignments, context);
      const start = startingQuery(changes.get("query_dict"), context);
      changes.delete("query_dict");
      const query = changedQuery(start, changes);
      return printOrStore(
        context.autoescape && target === undefined ? conditionalEscape(query) : query,
        target,
        context,
      );
    },
  };
};
