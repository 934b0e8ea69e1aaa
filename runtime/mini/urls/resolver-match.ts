import { py, repr, tuple } from "../python/values";
import type { URLPattern, URLResolver } from "./resolvers";
import { type Captures, joinCaptures, type ViewFunction, viewPath } from "./view-function";

/** One entry for each pattern that was tried: the `include`s that lead to it, then the pattern. */
export type Tried = (URLPattern | URLResolver)[][];

type Findings = Pick<ResolverMatch, "args" | "kwargs" | "route" | "capturedKwargs" | "extraKwargs">;

/** What `resolve` found for a path. A view has it as `request.resolverMatch`. */
export class ResolverMatch {
  /** The view. */
  func: ViewFunction;
  /** What the unnamed groups captured. */
  args: readonly unknown[];
  /** The named values that the view gets: captured ones and extra ones. */
  kwargs: Captures;
  /** The named values that the last pattern took from the path. */
  readonly capturedKwargs: Captures;
  /** The values that the URLconf itself adds. */
  readonly extraKwargs: Captures;
  /** The pattern's name, or `null`. */
  readonly urlName: string | null;
  /** The pattern as written, after those of the `include`s that lead to it. */
  readonly route: string;
  /** The `appName` of each included URLconf on the way, outermost first. */
  readonly appNames: string[];
  /** The namespace of each included URLconf on the way, outermost first. */
  readonly namespaces: string[];
  /** The patterns that were tried. The last one matched. */
  readonly tried: Tried;

  constructor(pattern: URLPattern, includes: URLResolver[], found: Findings, tried: Tried) {
    this.func = pattern.callback;
    this.urlName = pattern.name;
    this.args = tuple(found.args);
    this.kwargs = found.kwargs;
    this.capturedKwargs = found.capturedKwargs;
    this.extraKwargs = found.extraKwargs;
    this.route = found.route;
    this.appNames = includes.flatMap(({ appName }) => appName || []);
    this.namespaces = includes.flatMap(({ namespace }) => namespace || []);
    this.tried = tried;
  }

  /** `appNames`, joined by colons. */
  get appName(): string {
    return this.appNames.join(":");
  }

  /** `namespaces`, joined by colons. */
  get namespace(): string {
    return this.namespaces.join(":");
  }

  /** The name to give `reverse`, such as `"shop:detail"`. For a pattern without a name, the view's dotted path. */
  get viewName(): string {
    return [...this.namespaces, this.urlName || viewPath(this.func)].join(":");
  }

  /** The view's second argument: `kwargs`, and `args` by index. */
  get captures(): Captures {
    return joinCaptures(this.args, this.kwargs);
  }

  /** `const [func, args, kwargs] = resolve(path)` works as in Python. */
  *[Symbol.iterator](): Generator<unknown> {
    yield* [this.func, this.args, this.kwargs];
  }

  toString(): string {
    const { args, kwargs, urlName, appNames, namespaces, route, capturedKwargs, extraKwargs } = this;
    const optional = Object.entries({ captured_kwargs: capturedKwargs, extra_kwargs: extraKwargs });
    const shown = [
      ...Object.entries({ args, kwargs, url_name: urlName, app_names: appNames, namespaces, route }),
      ...optional.filter(([, values]) => Object.keys(values).length > 0),
    ].map(([name, value]) => `${name}=${repr(value)}`);
    return `ResolverMatch(func=${viewPath(this.func)}, ${shown.join(", ")})`;
  }

  [py.repr](): string {
    return this.toString();
  }
}
