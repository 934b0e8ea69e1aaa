import { TemplateSyntaxError } from "../exceptions";
import type { Node } from "../nodes";
import type { Parser } from "../parser";
import { printValue } from "../print-value";
import type { TagCompiler } from "../registry";
import { takeTarget } from "../tag-arguments";

type Cycles = { named: Map<string, Node>; latest?: Node };

const cyclesByParser = new WeakMap<Parser, Cycles>();

function cyclesOf(parser: Parser): Cycles {
  const cycles = cyclesByParser.get(parser) ?? { named: new Map() };
  cyclesByParser.set(parser, cycles);
  return cycles;
}

function namedCycle({ named }: Cycles, name: string): Node {
  const node = named.get(name);
  if (node) return node;
  throw new TemplateSyntaxError(
    named.size > 0 ? `Named cycle '${name}' does not exist` : `No named cycles in template. '${name}' is not defined`,
  );
}

export const cycle: TagCompiler = (parser, token) => {
  const cycles = cyclesOf(parser);
  const words = token.splitContents().slice(1);
  if (words[0] === undefined) throw new TemplateSyntaxError("'cycle' tag requires at least two arguments");
  if (words.length === 1) return namedCycle(cycles, words[0]);

  const mayBeNamed = words.length > 3;
  const flag = mayBeNamed && words.at(-3) === "as" ? words.pop() : undefined;
  if (flag !== undefined && flag !== "silent") {
    throw new TemplateSyntaxError(`Only 'silent' flag is allowed after cycle's name, not '${flag}'.`);
  }
  const name = mayBeNamed ? takeTarget(words) : undefined;
  const values = words.map((word) => parser.compileFilter(word));
  const node: Node = {
    render(context) {
      const turn = Number(context.renderContext.get(node) ?? 0);
      context.renderContext.set(node, turn + 1);
      const value = values[turn % values.length]?.resolve(context);
      if (name !== undefined) context.setUpward(name, value);
      return flag ? "" : printValue(value, context);
    },
  };
  if (name !== undefined) cycles.named.set(name, node);
  cycles.latest = node;
  return node;
};

export const resetcycle: TagCompiler = (parser, token) => {
  const [, name, ...extra] = token.splitContents();
  if (extra.length > 0) throw new TemplateSyntaxError("'resetcycle' tag accepts at most one argument.");
  const { named, latest } = cyclesOf(parser);
  const node = name === undefined ? latest : named.get(name);
  if (!node) throw new TemplateSyntaxError(name ? `Named cycle '${name}' does not exist.` : "No cycles in template.");
  return {
    render(context) {
      context.renderContext.delete(node);
      return "";
    },
  };
};
