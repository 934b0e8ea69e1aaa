import { equals, isPlainObject } from "../../python/values";
import type { TagCompiler } from "../registry";

export const ifchanged: TagCompiler = (parser, token) => {
  const changed = parser.parse(["else", "endifchanged"]);
  const unchanged = parser.nextToken().contents === "else" ? parser.parseBody("endifchanged") : null;
  const watched = token
    .splitContents()
    .slice(1)
    .map((word) => parser.compileFilter(word));
  // Kept for each run of the enclosing loop, so that an inner loop starts afresh.
  const lastSeen = new WeakMap<object, unknown>();
  return {
    render(context) {
      const loop = context.get("forloop");
      const run = isPlainObject(loop) ? loop : context.renderContext;
      const output = watched.length === 0 ? changed.renderText(context) : "";
      const seen = watched.length === 0 ? output : watched.map((value) => value.resolve(context, true));
      if (equals(seen, lastSeen.get(run))) return unchanged?.renderText(context) ?? "";
      lastSeen.set(run, seen);
      return output || changed.renderText(context);
    },
  };
};
