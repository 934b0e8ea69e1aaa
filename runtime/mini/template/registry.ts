import type { Token } from "./lexer";
import type { Node } from "./nodes";
import type { Parser } from "./parser";

export type TagCompiler = (parser: Parser, token: Token) => Node;

export type Filter = {
  /** `args` holds the argument after the colon, if there is one. */
  apply(value: unknown, args: unknown[], autoescape: boolean): unknown;
  /** How many values it needs and how many it can take, counting the one before the bar. */
  fewest: number;
  most: number;
  /** Whether safe input makes its result safe. */
  isSafe: boolean;
};

export type Registry = { tags: ReadonlyMap<string, TagCompiler>; filters: ReadonlyMap<string, Filter> };
