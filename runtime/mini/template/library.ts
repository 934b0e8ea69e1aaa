import { ValueError } from "../python/errors";
import { checkKeywords } from "../python/keywords";
import { snakeCase } from "../python/strings";
import {
  compileInclusionTag,
  compileSimpleBlockTag,
  compileSimpleTag,
  forLearner,
  type HelperTag,
  type TemplateFunction,
} from "./helper-tags";
import type { Filter, Registry, TagCompiler } from "./registry";
import { bindArguments, positionOf, signatureOf } from "./signature";
import { hidingUnlistedBlocks } from "./tags/inheritance";

type Named = {
  /** The name in templates. By default it is the function's own name in snake_case. */
  name?: string;
};
type FilterOptions = Named & {
  /** Safe input gives safe output: the filter adds no `<`, `>`, `&` or quotes. */
  isSafe?: boolean;
  /** The function also gets `{ autoescape }` as its last argument. */
  needsAutoescape?: boolean;
  expectsLocaltime?: boolean;
};
type TagOptions = Named & {
  /** The function's first parameter, `context`, gets the template's context. */
  takesContext?: boolean;
};
type BlockTagOptions = TagOptions & {
  /** The closing tag. By default it is `end` and the tag's name. */
  endName?: string;
};

/** Every way to call a `register` method: with the function, or without it to get a decorator. */
interface Registration<Options, Shape = TemplateFunction> {
  <F extends Shape>(name: string, fn: F, options?: Options): F;
  <F extends Shape>(fn: F, options?: Options): F;
  (name?: string | Options, options?: Options): <F extends Shape>(fn: F) => F;
}

function registration<Options extends Named, Shape extends TemplateFunction = TemplateFunction>(
  method: string,
  known: string[],
  add: (name: string, fn: Shape, options: Options) => void,
): Registration<Options, Shape> {
  const register = (...args: unknown[]): unknown => {
    const fn = args.find((argument) => typeof argument === "function") as Shape | undefined;
    if (!fn) return (decorated: Shape) => register(...args, decorated);
    const options = (args.find((argument) => typeof argument === "object") ?? {}) as Options;
    checkKeywords(`Library.${method}`, options, ["name", ...known]);
    const given = args.find((argument) => typeof argument === "string") ?? options.name;
    if (!given && !fn.name) throw new ValueError(`This function has no name. Write register.${method}("name", …).`);
    add(given ?? snakeCase(fn.name), fn, options);
    return fn;
  };
  return register as Registration<Options, Shape>;
}

function customFilter(fn: TemplateFunction, { isSafe = false, needsAutoescape = false }: FilterOptions): Filter {
  const signature = signatureOf(fn);
  // A destructured first parameter is the value itself, not a set of keywords.
  if (signature.positional.length === 0 && signature.keywords) {
    Object.assign(signature, { positional: [{ name: "value", optional: false }], keywords: null });
  }
  const escapingAt = needsAutoescape ? positionOf(signature.positional, "autoescape") : -1;
  const parameters = signature.positional.filter((_, index) => index !== escapingAt);
  return {
    fewest: parameters.filter((parameter) => !parameter.optional).length,
    most: signature.variadic ? Infinity : parameters.length,
    isSafe,
    apply(value, args, autoescape) {
      const keywords: [string, unknown][] = needsAutoescape ? [["autoescape", autoescape]] : [];
      return Reflect.apply(fn, undefined, bindArguments(signature, [value, ...args].map(forLearner), keywords));
    },
  };
}

function helperTag(name: string, run: TemplateFunction, { takesContext = false }: TagOptions): HelperTag {
  return { name, run, takesContext };
}

/**
 * Your own filters and tags. In `templatetags/shop.ts`, write `export const register = new Library()`;
 * a template then reaches them with `{% load shop %}`.
 */
export class Library implements Registry {
  readonly tags = new Map<string, TagCompiler>();
  readonly filters = new Map<string, Filter>();

  /** Adds a filter, as in `register.filter("euros", (cents) => …)`. An optional argument needs a default value. */
  readonly filter = registration<FilterOptions>(
    "filter",
    ["isSafe", "needsAutoescape", "expectsLocaltime"],
    (name, fn, options) => this.filters.set(name, customFilter(fn, options)),
  );

  /** Adds a tag that prints what its function returns, as in `register.simpleTag("greet", (name) => …)`. */
  readonly simpleTag = registration<TagOptions>("simpleTag", ["takesContext"], (name, fn, options) =>
    this.tags.set(name, compileSimpleTag(helperTag(name, fn, options))),
  );

  /** Adds a tag with an end tag. The function's first parameter, `content`, gets what lies between the two. */
  readonly simpleBlockTag = registration<BlockTagOptions>(
    "simpleBlockTag",
    ["takesContext", "endName"],
    (name, fn, options) =>
      this.tags.set(
        name,
        hidingUnlistedBlocks(compileSimpleBlockTag(helperTag(name, fn, options), options.endName ?? `end${name}`)),
      ),
  );

  /** Adds a tag that reads its own syntax: the function gets the parser and the token, and returns a `Node`. */
  readonly tag = registration<Named, TagCompiler>("tag", [], (name, compile) =>
    this.tags.set(name, hidingUnlistedBlocks(compile)),
  );

  /** Adds a tag that renders `template` with the object that its function returns. */
  inclusionTag<F extends TemplateFunction>(template: string | object, fn: F, options?: TagOptions): F;
  inclusionTag(template: string | object, options?: TagOptions): <F extends TemplateFunction>(fn: F) => F;
  inclusionTag(template: string | object, ...rest: unknown[]): unknown {
    const register = registration<TagOptions>("inclusionTag", ["takesContext"], (name, fn, options) =>
      this.tags.set(name, compileInclusionTag(helperTag(name, fn, options), template)),
    );
    return Reflect.apply(register, undefined, rest);
  }
}
