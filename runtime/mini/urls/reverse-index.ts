import type { Converter } from "./converters";
import { RegexPattern } from "./patterns";
import { URLPattern, type URLResolver } from "./resolvers";
import { shapesOf } from "./url-shapes";
import type { Captures } from "./view-function";

/** The part of a URL that some patterns, one inside the other, describe together. */
export type Stretch = { expression: string; converters: ReadonlyMap<string, Converter> };

export type Candidate = Stretch & { pattern: URLPattern; defaults: Captures };
export type Namespace = Stretch & { resolver: URLResolver };

/** What can be named from one namespace. Both lists run from the last in the URLconf to the first. */
export type ReverseIndex = { candidates: Candidate[]; namespaces: Namespace[] };

export function joinStretches(outer: Stretch, inner: Stretch): Stretch {
  return {
    expression: outer.expression + inner.expression,
    converters: new Map([...outer.converters, ...inner.converters]),
  };
}

function build(resolver: URLResolver): ReverseIndex {
  const index: ReverseIndex = { candidates: [], namespaces: [] };
  for (const entry of resolver.urlPatterns.toReversed()) {
    const { pattern } = entry;
    // Reading `regex` reports a faulty expression. In Django, one such pattern fails every `reverse`.
    if (pattern instanceof RegexPattern) pattern.regex;
    const own = { expression: pattern.expression.replace(/^\^/, ""), converters: pattern.converters };
    if (entry instanceof URLPattern) {
      shapesOf(own.expression);
      index.candidates.push({ ...own, pattern: entry, defaults: entry.defaultArgs });
      continue;
    }
    const inner = indexOf(entry);
    if (entry.appName) {
      index.namespaces.push({ ...own, resolver: entry });
      continue;
    }
    for (const candidate of inner.candidates) {
      const defaults = { ...candidate.defaults, ...entry.defaultKwargs };
      index.candidates.push({ ...joinStretches(own, candidate), pattern: candidate.pattern, defaults });
    }
    for (const space of inner.namespaces)
      index.namespaces.push({ ...joinStretches(own, space), resolver: space.resolver });
  }
  return index;
}

const indexes = new WeakMap<URLResolver, ReverseIndex>();

export function indexOf(resolver: URLResolver): ReverseIndex {
  const index = indexes.get(resolver) ?? build(resolver);
  indexes.set(resolver, index);
  return index;
}
