import { sameOrEqual } from "../../python/compare";
import { isNone, list, py, repr, tuple } from "../../python/values";
import { TemplateSyntaxError } from "../exceptions";
import type { TagCompiler } from "../registry";

/** A named tuple: it unpacks as a pair, and has `grouper` and `list`. */
function groupedResult(grouper: unknown, members: unknown[]): unknown {
  return Object.assign(tuple([grouper, members]), {
    grouper,
    list: members,
    [py.repr]: () => `GroupedResult(grouper=${repr(grouper)}, list=${repr(members)})`,
    [py.typeName]: () => "GroupedResult",
  });
}

export const regroup: TagCompiler = (parser, token) => {
  const words = token.splitContents();
  if (words.length !== 6) throw new TemplateSyntaxError("'regroup' tag takes five arguments");
  const [, source = "", by, attribute, as, target = ""] = words;
  const sequence = parser.compileFilter(source);
  if (by !== "by") throw new TemplateSyntaxError("second argument to 'regroup' tag must be 'by'");
  if (as !== "as") throw new TemplateSyntaxError("next-to-last argument to 'regroup' tag must be 'as'");
  const keyOfTarget = parser.compileFilter(`${target}.${attribute}`);
  return {
    render(context) {
      const items = sequence.resolve(context, true);
      const groups: { key: unknown; members: unknown[] }[] = [];
      for (const item of isNone(items) ? [] : list(items)) {
        context.set(target, item);
        const key = keyOfTarget.resolve(context, true);
        const open = groups.at(-1);
        if (open && sameOrEqual(open.key, key)) open.members.push(item);
        else groups.push({ key, members: [item] });
      }
      context.set(
        target,
        groups.map(({ key, members }) => groupedResult(key, members)),
      );
      return "";
    },
  };
};
