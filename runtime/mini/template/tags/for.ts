import { lenOrUndefined, list } from "../../python/containers";
import { ValueError } from "../../python/errors";
import { isNone } from "../../python/types";
import type { Context } from "../context";
import { TemplateSyntaxError } from "../exceptions";
import type { NodeList } from "../nodes";
import type { TagCompiler } from "../registry";

function unpack(names: string[], item: unknown): Map<string, unknown> {
  const count = lenOrUndefined(item) ?? 1;
  if (count !== names.length) throw new ValueError(`Need ${names.length} values to unpack in for loop; got ${count}. `);
  const members = list(item);
  return new Map(names.map((name, index) => [name, members[index]]));
}

function renderLoop(names: string[], items: unknown[], body: NodeList, context: Context): string {
  const forloop: Record<string, unknown> = { parentloop: context.get("forloop", {}) };
  context.set("forloop", forloop);
  let output = "";
  for (const [index, item] of items.entries()) {
    forloop.counter0 = index;
    forloop.counter = index + 1;
    forloop.revcounter = items.length - index;
    forloop.revcounter0 = items.length - index - 1;
    forloop.first = index === 0;
    forloop.last = index === items.length - 1;
    if (names.length > 1) {
      output += context.within(unpack(names, item), () => body.renderText(context));
    } else {
      context.set(names[0] ?? "", item);
      output += body.renderText(context);
    }
  }
  return output;
}

export const forTag: TagCompiler = (parser, token) => {
  const words = token.splitContents();
  const malformed = (reason: string): Error => new TemplateSyntaxError(`'for' ${reason}: ${token.contents}`);
  if (words.length < 4) throw malformed("statements should have at least four words");
  const reversed = words.at(-1) === "reversed";
  if (reversed) words.pop();
  const [keyword, source = ""] = words.splice(-2);
  if (keyword !== "in") throw malformed("statements should use the format 'for x in y'");
  const names = words.slice(1).join(" ").split(/ ?, ?/);
  if (names.some((name) => !/^[^ "'|]+$/.test(name))) throw malformed("tag received an invalid argument");
  const sequence = parser.compileFilter(source);
  const body = parser.parse(["empty", "endfor"]);
  const whenEmpty = parser.nextToken().contents === "empty" ? parser.parseBody("endfor") : null;

  return {
    render: (context) =>
      context.within(null, () => {
        const value = sequence.resolve(context, true);
        // An empty value is not iterated, since that alone would mark `messages` as read.
        const items = isNone(value) || lenOrUndefined(value) === 0 ? [] : list(value);
        if (items.length === 0) return whenEmpty?.renderText(context) ?? "";
        return renderLoop(names, reversed ? items.reverse() : items, body, context);
      }),
  };
};
