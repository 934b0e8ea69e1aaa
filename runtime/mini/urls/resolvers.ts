import type { SourceLocation } from "../../protocol/problem";
import { ImproperlyConfigured } from "../core/exceptions";
import { AttributeError, catching } from "../python/errors";
import { py, repr, str, typeName } from "../python/values";
import { currentSource } from "../trace";
import { importModule } from "../utils/module_loading";
import { Resolver404 } from "./exceptions";
import type { Pattern, PatternMatch } from "./patterns";
import { ResolverMatch, type Tried } from "./resolver-match";
import type { Captures, ViewFunction } from "./view-function";

export type Urlpatterns = readonly (URLPattern | URLResolver)[];

/** A module that exports `urlpatterns`, its dotted path, or the patterns themselves. */
export type Urlconf = string | Urlpatterns | object;

/** A route that leads to a view. `path` and `rePath` make them. */
export class URLPattern {
  /** Where in the project it was made. */
  readonly source: SourceLocation | undefined = currentSource();

  constructor(
    readonly pattern: Pattern,
    readonly callback: ViewFunction,
    readonly defaultArgs: Captures = {},
    readonly name: string | null = null,
  ) {}

  toString(): string {
    return `<URLPattern '${this.pattern}'${this.name ? ` [name='${this.name}']` : ""}>`;
  }

  [py.repr](): string {
    return this.toString();
  }
}

/** The patterns that matched, from the root inwards, each with what it captured. */
type Trail = { entry: URLPattern | URLResolver; match: PatternMatch }[];

function matchOf(trail: Trail, tried: Tried): ResolverMatch {
  let args: unknown[] = [];
  let kwargs: Captures = {};
  let extraKwargs: Captures = {};
  let route = "";
  for (const [depth, { entry, match }] of [...trail.entries()].reverse()) {
    const extra = entry instanceof URLPattern ? entry.defaultArgs : entry.defaultKwargs;
    kwargs = { ...match.kwargs, ...extra, ...kwargs };
    extraKwargs = { ...extra, ...extraKwargs };
    // The unnamed groups of an `include` count only while nothing has a name.
    if (entry instanceof URLPattern || Object.keys(kwargs).length === 0) args = [...match.args, ...args];
    if (depth > 0 && String(entry.pattern)) route = entry.pattern + route.replace(/^\^/, "");
  }
  const { entry, match } = trail.at(-1) as Trail[number];
  const includes = trail.slice(0, -1).map((step) => step.entry as URLResolver);
  const found = { args, kwargs, extraKwargs, route, capturedKwargs: match.kwargs };
  return new ResolverMatch(entry as URLPattern, includes, found, tried);
}

const STILL_LOADING = Symbol("still loading");

/** A route that leads to further patterns: the root URLconf, or an `include`. */
export class URLResolver {
  /** Where in the project it was made. */
  readonly source: SourceLocation | undefined = currentSource();

  constructor(
    readonly pattern: Pattern,
    readonly urlconfName: Urlconf,
    readonly defaultKwargs: Captures = {},
    readonly appName: string | null = null,
    readonly namespace: string | null = null,
  ) {}

  get urlconfModule(): Record<string, unknown> {
    const { urlconfName } = this;
    return typeof urlconfName === "string" ? importModule(urlconfName) : (urlconfName as Record<string, unknown>);
  }

  get urlPatterns(): Urlpatterns {
    const module = this.urlconfModule;
    // Reading an export before its line has run throws, which means that the URLconf is still loading.
    const patterns: unknown = catching([ReferenceError], () => module?.urlpatterns ?? module, STILL_LOADING);
    if (Array.isArray(patterns)) return patterns;
    const error = new ImproperlyConfigured(
      `The included URLconf '${typeof this.urlconfName === "string" ? this.urlconfName : this.#describeUrlconf()}' does not appear to have any patterns in it. If you see the 'urlpatterns' variable with valid patterns in the file then the issue is probably caused by a circular import.`,
    );
    const advice =
      patterns === STILL_LOADING
        ? "This line runs while the URLconf is still loading, so there are no routes yet. In place of `reverse`, use `reverseLazy`, which waits until the URL is needed."
        : "A URLconf must `export const urlpatterns = [...]`.";
    throw Object.assign(error, { advice });
  }

  /** The first pattern that matches `path`. Throws `Resolver404` when none does. */
  resolve(path: string): ResolverMatch {
    const match = this.pattern.match(str(path));
    if (!match) throw new Resolver404(path);
    const tried: Tried = [];
    const trail = this.#search(match.rest, [], tried);
    if (!trail) throw new Resolver404(match.rest, tried);
    return matchOf([{ entry: this, match }, ...trail], tried);
  }

  #search(path: string, outer: URLResolver[], tried: Tried): Trail | null {
    for (const entry of this.urlPatterns) {
      if (!(entry instanceof URLPattern || entry instanceof URLResolver)) {
        const error = new AttributeError(`'${typeName(entry)}' object has no attribute 'resolve'`);
        throw Object.assign(error, { advice: "Each item of `urlpatterns` must be made by `path()` or `rePath()`." });
      }
      const match = entry.pattern.match(path);
      if (!match || entry instanceof URLPattern) tried.push([...outer, entry]);
      if (!match) continue;
      const inner = entry instanceof URLPattern ? [] : entry.#search(match.rest, [...outer, entry], tried);
      if (inner) return [{ entry, match }, ...inner];
    }
    return null;
  }

  #describeUrlconf(): string {
    const urlconf = this.urlconfName;
    if (!Array.isArray(urlconf)) return typeof urlconf === "object" && urlconf !== null ? "<module>" : repr(urlconf);
    return urlconf.length > 0 ? `<${typeName(urlconf[0])} list>` : "[]";
  }

  toString(): string {
    return `<URLResolver ${this.#describeUrlconf()} (${str(this.appName)}:${str(this.namespace)}) '${this.pattern}'>`;
  }

  [py.repr](): string {
    return this.toString();
  }
}
