import { camelCase, snakeCase } from "../python/strings";
import { WholeFloat } from "../python/types";
import { conditionalEscape } from "../utils/html/escape";
import { SafeString } from "../utils/safestring";
import type { Context, ContextData } from "./context";
import { TemplateSyntaxError } from "./exceptions";
import type { FilterExpression } from "./filter-expression";
import type { Parser } from "./parser";
import type { TagCompiler } from "./registry";
import { bindArguments, positionOf, signatureOf } from "./signature";
import { type Assignments, printOrStore, splitKeyword, takeTarget } from "./tag-arguments";
import { templateFor } from "./tags/include";

/** Any function. The template decides what it is called with. */
export type TemplateFunction = (...args: never[]) => unknown;

export type HelperTag = { name: string; run: TemplateFunction; takesContext: boolean };

/**
 * A value as the learner's function should see it. A quoted argument is a safe string, and `===` fails on those,
 * so it becomes a plain one wherever escaping could not tell the two apart.
 */
export function forLearner(value: unknown): unknown {
  if (value instanceof WholeFloat) return value.value;
  return value instanceof SafeString && !/[&<>"']/.test(String(value)) ? String(value) : value;
}

const KEYWORDS_AFTER_REST =
  "For Python's `*args, **kwargs`, name the rest parameter `...argsAndKwargs`. The keywords then come last, as one object.";

/** Checks `words` against the function's parameters, of which the tag itself fills the first `supplied`. */
function compileArguments({ name, run }: HelperTag, supplied: number, words: string[], parser: Parser) {
  const signature = signatureOf(run);
  const parameters = signature.positional.slice(supplied);
  const refuse = (reason: string): TemplateSyntaxError => new TemplateSyntaxError(`'${name}' ${reason}`);
  const args: FilterExpression[] = [];
  const kwargs: Assignments = new Map();
  for (const word of words) {
    const [keyword, text] = splitKeyword(word) ?? [null, word];
    if (keyword === null && kwargs.size > 0) {
      throw refuse("received some positional argument(s) after some keyword argument(s)");
    }
    const expression = parser.compileFilter(text);
    if (keyword === null) {
      args.push(expression);
      if (args.length > parameters.length && !signature.variadic)
        throw refuse("received too many positional arguments");
      continue;
    }
    const { names = [], open = signature.restTakesKeywords } = signature.keywords ?? {};
    if (
      !open &&
      positionOf(parameters, keyword) < 0 &&
      !names.includes(keyword) &&
      !names.includes(camelCase(keyword))
    ) {
      const advice = signature.variadic ? KEYWORDS_AFTER_REST : undefined;
      throw Object.assign(refuse(`received unexpected keyword argument '${keyword}'`), { advice });
    }
    if (kwargs.has(keyword)) throw refuse(`received multiple values for keyword argument '${keyword}'`);
    kwargs.set(keyword, expression);
  }
  const named = [...kwargs.keys()].map((keyword) => positionOf(parameters, keyword));
  const missing = parameters.filter(({ optional }, at) => !optional && at >= args.length && !named.includes(at));
  if (missing.length > 0) {
    const names = missing.map((parameter) => `'${snakeCase(parameter.name)}'`).join(", ");
    throw refuse(`did not receive value(s) for the argument(s): ${names}`);
  }
  const givenTwice = [...kwargs.keys()].find((_, index) => named[index] !== -1 && Number(named[index]) < args.length);

  return (context: Context, leading: () => unknown[]): unknown => {
    const values = args.map((argument) => forLearner(argument.resolve(context)));
    const keywords = Array.from(kwargs, ([key, value]): [string, unknown] => [key, forLearner(value.resolve(context))]);
    if (givenTwice) throw new TypeError(`${name}() got multiple values for argument '${givenTwice}'`);
    return Reflect.apply(run, undefined, bindArguments(signature, [...leading(), ...values], keywords)) ?? null;
  };
}

function startsWithParameters({ run }: HelperTag, ...names: string[]): boolean {
  const { positional } = signatureOf(run);
  return names.every((name, index) => positionOf(positional, name) === index);
}

function compileCall(tag: HelperTag, words: string[], parser: Parser): (context: Context) => unknown {
  if (tag.takesContext && !startsWithParameters(tag, "context")) {
    throw new TemplateSyntaxError(
      `'${tag.name}' is decorated with takes_context=True so it must have a first argument of 'context'`,
    );
  }
  const call = compileArguments(tag, Number(tag.takesContext), words, parser);
  return (context) => call(context, () => (tag.takesContext ? [context] : []));
}

function output(result: unknown, target: string | undefined, context: Context): unknown {
  return printOrStore(target === undefined && context.autoescape ? conditionalEscape(result) : result, target, context);
}

export function compileSimpleTag(tag: HelperTag): TagCompiler {
  return (parser, token) => {
    const words = token.splitContents().slice(1);
    const target = takeTarget(words);
    const call = compileCall(tag, words, parser);
    return { render: (context) => output(call(context), target, context) };
  };
}

export function compileSimpleBlockTag(tag: HelperTag, endName: string): TagCompiler {
  return (parser, token) => {
    if (tag.takesContext && !startsWithParameters(tag, "context", "content")) {
      throw new TemplateSyntaxError(
        `'${tag.name}' is decorated with takes_context=True so it must have a first argument of 'context' and a second argument of 'content'`,
      );
    }
    if (!tag.takesContext && !startsWithParameters(tag, "content")) {
      throw new TemplateSyntaxError(`'${tag.name}' must have a first argument of 'content'`);
    }
    const words = token.splitContents().slice(1);
    const target = takeTarget(words);
    const body = parser.parseBody(endName);
    const call = compileArguments(tag, tag.takesContext ? 2 : 1, words, parser);
    return {
      render(context) {
        const result = call(context, () => [...(tag.takesContext ? [context] : []), forLearner(body.render(context))]);
        return output(result, target, context);
      },
    };
  };
}

export function compileInclusionTag(tag: HelperTag, template: unknown): TagCompiler {
  return (parser, token) => {
    const call = compileCall(tag, token.splitContents().slice(1), parser);
    return {
      render(context) {
        const data = call(context) as ContextData | null;
        const inner = context.new(data);
        const passed = inner.passed();
        // Forms in the included template need the token, though the tag did not pass it on.
        if (context.get("csrf_token") !== null) inner.set("csrf_token", context.get("csrf_token"));
        return templateFor(template, parser.engine).renderInside(inner, passed);
      },
    };
  };
}
