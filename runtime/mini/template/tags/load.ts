import { splitWords } from "../../python/strings";
import { TemplateSyntaxError } from "../exceptions";
import { NOTHING } from "../nodes";
import type { TagCompiler } from "../registry";

export const load: TagCompiler = (parser, token) => {
  const names = splitWords(token.contents).slice(1);
  if (names.length < 3 || names.at(-2) !== "from") {
    for (const name of names) parser.addLibrary(parser.engine.library(name));
    return NOTHING;
  }
  const [, libraryName = ""] = names.splice(-2);
  const { tags, filters } = parser.engine.library(libraryName);
  const unknown = names.find((name) => !tags.has(name) && !filters.has(name));
  if (unknown !== undefined) {
    throw new TemplateSyntaxError(`'${unknown}' is not a valid tag or filter in tag library '${libraryName}'`);
  }
  const chosen = <Value>(all: ReadonlyMap<string, Value>): Map<string, Value> =>
    new Map([...all].filter(([name]) => names.includes(name)));
  parser.addLibrary({ tags: chosen(tags), filters: chosen(filters) });
  return NOTHING;
};
