import { QueryDict } from "../http/query-dict";
import { catching, ValueError } from "../python/errors";
import { interpolate } from "../python/interpolate";
import { checkOptions } from "../python/options";
import { compileRegex } from "../python/regex";
import { quote } from "../python/urllib";
import { equals, isText, list, repr, str, truthy, tuple, typeName } from "../python/values";
import { entriesOf, type Pairs } from "../utils/datastructures";
import { type LazyString, lazyString } from "../utils/functional";
import { escapeLeadingSlashes, type Query } from "../utils/http";
import { encodeField, valuesOf } from "../utils/http/query-string";
import { memberOf } from "./converters";
import { NoReverseMatch } from "./exceptions";
import type { Urlconf } from "./resolvers";
import { type Candidate, indexOf, joinStretches, type Stretch } from "./reverse-index";
import { getResolver, getScriptPrefix, getUrlconf } from "./root";
import { type Shape, shapesOf } from "./url-shapes";
import { type Captures, type ViewFunction, viewPath } from "./view-function";

export type ReverseOptions = {
  /** The values for the pattern's captures, in order. */
  args?: readonly unknown[] | null;
  /** The values for the pattern's captures, by name. Give these or `args`, not both. */
  kwargs?: Pairs<unknown> | null;
  /** Fields to add after a `?`. */
  query?: Query | null;
  /** Text to add after a `#`, as it is. */
  fragment?: string | null;
  /** The namespace to prefer when one app is included several times; usually `request.resolverMatch.namespace`. */
  currentApp?: string | null;
  urlconf?: Urlconf | null;
};

/** A pattern's name, after its namespaces and a colon if it has any; or the view itself. */
export type ViewName = string | ViewFunction<never>;

function findCandidates(view: ViewName, { urlconf, currentApp }: ReverseOptions): [ViewName, Candidate[]] {
  const spaces = isText(view) ? view.split(":") : [];
  const wanted = spaces.pop() ?? view;
  let index = indexOf(getResolver(urlconf ?? getUrlconf()));
  let prefix: Stretch = { expression: "", converters: new Map() };
  let current = currentApp ? currentApp.split(":") : [];
  const entered: string[] = [];

  for (const space of spaces) {
    // A name can be an app's. Then take the current instance, else the one named as the app, else the last included.
    const instances = index.namespaces
      .filter(({ resolver }) => resolver.appName === space)
      .map(({ resolver }) => resolver.namespace);
    const here = current.shift();
    const name = [here, space].find((choice) => choice && instances.includes(choice)) ?? instances[0] ?? space;
    if (name !== here) current = [];
    const found = index.namespaces.findLast(({ resolver }) => resolver.namespace === name);
    if (!found) {
      const inside = entered.length > 0 ? ` inside '${entered.join(":")}'` : "";
      throw new NoReverseMatch(`${repr(name)} is not a registered namespace${inside}`);
    }
    entered.push(name);
    prefix = joinStretches(prefix, found);
    index = indexOf(found.resolver);
  }
  const named = index.candidates.filter(
    ({ pattern }) => wanted === pattern.callback || (wanted === pattern.name && wanted !== null),
  );
  return [wanted, named.map((candidate) => ({ ...candidate, ...joinStretches(prefix, candidate) }))];
}

/** The value of each capture, or null when the arguments are not those that this shape takes. */
function bind({ params }: Shape, defaults: Captures, args: unknown[], kwargs: Captures): Captures | null {
  if (args.length > 0) {
    return args.length === params.length ? Object.fromEntries(params.map((name, index) => [name, args[index]])) : null;
  }
  const hasDefault = (name: string) => Object.hasOwn(defaults, name);
  const allGiven = params.every((name) => Object.hasOwn(kwargs, name) || hasDefault(name));
  const noneOver = Object.entries(kwargs).every(
    ([name, value]) => params.includes(name) || (hasDefault(name) && equals(value, defaults[name])),
  );
  return allGiven && noneOver ? kwargs : null;
}

const compiled = new Map<string, { shapes: Shape[]; regex: RegExp }>();

function fill({ expression, converters, defaults }: Candidate, args: unknown[], kwargs: Captures): string | null {
  const { shapes, regex } = compiled.get(expression) ?? {
    shapes: shapesOf(expression),
    regex: compileRegex(`^${expression}`),
  };
  compiled.set(expression, { shapes, regex });
  const write = ([name, value]: [string, unknown]) => {
    const converter = converters.get(name);
    return [name, converter ? memberOf(converter, "toUrl").call(converter, value) : value];
  };
  for (const shape of shapes) {
    const values = bind(shape, defaults, args, kwargs);
    const written = values && catching([ValueError], () => Object.entries(values).map(write), null);
    // The slash keeps the positions in a formatting error the same as Django's.
    const path = written && interpolate(`/${shape.template}`, Object.fromEntries(written)).slice(1);
    if (path !== null && regex.test(path)) return path;
  }
  return null;
}

function noMatch(view: ViewName, candidates: Candidate[], args: unknown[], kwargs: Captures): NoReverseMatch {
  const name = typeof view === "function" ? viewPath(view) : str(view);
  if (candidates.length === 0) {
    return new NoReverseMatch(
      `Reverse for '${name}' not found. '${name}' is not a valid view function or pattern name.`,
    );
  }
  let given = truthy(kwargs) ? `keyword arguments '${repr(kwargs)}'` : "no arguments";
  if (args.length > 0) given = `arguments '${repr(tuple(args))}'`;
  const tried = repr(candidates.map(({ expression }) => expression));
  return new NoReverseMatch(
    `Reverse for '${name}' with ${given} not found. ${candidates.length} pattern(s) tried: ${tried}`,
  );
}

function suffix({ query = null, fragment = null }: ReverseOptions): string {
  const fields =
    query instanceof QueryDict
      ? query.urlencode()
      : entriesOf(query ?? [])
          .flatMap(([name, value]) => valuesOf(value).map((item) => encodeField(name, item)))
          .join("&");
  return (fields && `?${fields}`) + (fragment === null ? "" : `#${fragment}`);
}

/**
 * The path of a named pattern: `reverse("book", { args: [7] })` gives `"/books/7/"`. Throws `NoReverseMatch` when no
 * pattern of that name fits the arguments.
 */
export function reverse(viewname: ViewName, options: ReverseOptions = {}): string {
  checkOptions("reverse", options, ["args", "kwargs", "query", "fragment", "currentApp", "urlconf"]);
  const args = truthy(options.args) ? list(options.args) : [];
  const kwargs = Object.fromEntries(entriesOf(options.kwargs ?? []));
  const [view, candidates] = findCandidates(viewname, options);
  if (args.length > 0 && truthy(kwargs)) throw new ValueError("Don't mix *args and **kwargs in call to reverse()!");
  if (["list", "dict", "set"].includes(typeName(view))) throw new TypeError(`unhashable type: '${typeName(view)}'`);
  for (const candidate of candidates) {
    const path = fill(candidate, args, kwargs);
    if (path !== null) return escapeLeadingSlashes(quote(getScriptPrefix() + path, "!$&'()*+,/:;=@")) + suffix(options);
  }
  throw noMatch(view, candidates, args, kwargs);
}

/** As `reverse`, but put off until the URL is used. For code that runs before the URLconf has loaded. */
export function reverseLazy(viewname: ViewName, options: ReverseOptions = {}): LazyString {
  return lazyString(() => reverse(viewname, options));
}
