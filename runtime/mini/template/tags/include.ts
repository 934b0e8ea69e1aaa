import { isText, list, repr, truthy } from "../../python/values";
import type { CompiledTemplate } from "../compiled-template";
import type { Engine } from "../engine";
import { TemplateSyntaxError } from "../exceptions";
import { LoadedTemplate } from "../loaded-template";
import type { TagCompiler } from "../registry";
import { type Assignments, resolveAssignments, takeAssignments } from "../tag-arguments";
import { templateName } from "../template-files";
import { resolveRelativeName } from "./relative-name";

/** The compiled template that `value` is or holds; null for a name. */
export function asCompiled(value: unknown): CompiledTemplate | null {
  if (value instanceof LoadedTemplate) return value.template;
  return typeof value === "object" && value !== null && "renderInside" in value ? (value as CompiledTemplate) : null;
}

/** The template that `value` stands for: a template, a name, or a list of names to try. */
export function templateFor(value: unknown, engine: Engine): CompiledTemplate {
  const compiled = asCompiled(value);
  if (compiled) return compiled;
  if (!truthy(value)) return engine.selectTemplate([]);
  return engine.selectTemplate((isText(value) ? [value] : list(value)).map(templateName));
}

export const include: TagCompiler = (parser, token) => {
  const [, written, ...words] = token.splitContents();
  if (written === undefined) {
    throw new TemplateSyntaxError(
      "'include' tag takes at least one argument: the name of the template to be included.",
    );
  }
  const options = new Set<string>();
  let assignments: Assignments = new Map();
  for (let option = words.shift(); option !== undefined; option = words.shift()) {
    if (options.has(option)) throw new TemplateSyntaxError(`The ${repr(option)} option was specified more than once.`);
    options.add(option);
    if (option === "only") continue;
    if (option !== "with") throw new TemplateSyntaxError(`Unknown argument for 'include' tag: ${repr(option)}.`);
    assignments = takeAssignments(words, parser);
    if (assignments.size === 0)
      throw new TemplateSyntaxError(`"with" in 'include' tag needs at least one keyword argument.`);
  }
  const { origin, engine } = parser;
  const wanted = parser.compileFilter(resolveRelativeName(written, origin, true));

  return {
    render(context) {
      const value = wanted.resolve(context);
      // A quoted name is already resolved; one held in a variable may still be relative.
      const named = isText(value) ? resolveRelativeName(String(value), origin, false) : value;
      const template = templateFor(named, context.engine ?? engine);
      const passed = resolveAssignments(assignments, context);
      if (options.has("only")) return template.renderInside(context.new(passed), passed);
      return context.within(passed, () => template.renderInside(context, passed));
    },
  };
};
