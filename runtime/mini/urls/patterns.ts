import { ImproperlyConfigured } from "../core/exceptions";
import { catching, NotInMini, ValueError } from "../python/errors";
import { compileAnchored, compileRegex, escapeRegex, isIdentifier, PatternError } from "../python/regex";
import { repr } from "../python/values";
import { type Converter, findConverter, memberOf, regexOf } from "./converters";
import type { Captures } from "./view-function";

/** `rest` is what an included URLconf has yet to match. */
export type PatternMatch = { rest: string; args: (string | null)[]; kwargs: Captures };

export interface Pattern {
  /** As a Python regular expression. */
  readonly expression: string;
  readonly converters: ReadonlyMap<string, Converter>;
  match(path: string): PatternMatch | null;
  /** As it was written. */
  toString(): string;
}

/** V8 is slow to compile a much longer expression, and then refuses to. */
const LONGEST_PATTERN = 10_000;

function checkLength(pattern: string): void {
  if (pattern.length > LONGEST_PATTERN) throw new NotInMini(`URL patterns of over ${LONGEST_PATTERN} characters`);
}

/** The pattern of a `rePath`. */
export class RegexPattern implements Pattern {
  readonly converters = new Map<string, Converter>();
  #regex: RegExp | null = null;

  constructor(
    readonly expression: string,
    private readonly isEndpoint = false,
  ) {
    checkLength(expression);
  }

  /** Compiled at first use, so a faulty expression fails the request that reaches it, as in Django. */
  get regex(): RegExp {
    try {
      // Otherwise `$` would let a path with a last newline through.
      const compile = this.isEndpoint && this.expression.endsWith("$") ? compileAnchored : compileRegex;
      this.#regex ??= compile(this.expression);
      return this.#regex;
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      throw new ImproperlyConfigured(`"${this.expression}" is not a valid regular expression: ${error.message}`);
    }
  }

  match(path: string): PatternMatch | null {
    const match = this.regex.exec(path);
    if (!match) return null;
    // With one named group, the unnamed ones are ignored.
    const args = match.groups ? [] : match.slice(1).map((group) => group ?? null);
    const kwargs = Object.fromEntries(Object.entries(match.groups ?? {}).filter(([, text]) => text !== undefined));
    return { rest: path.slice(match.index + match[0].length), args, kwargs };
  }

  toString(): string {
    return this.expression;
  }
}

/** The pattern of a `path`. */
export class RoutePattern implements Pattern {
  readonly expression: string;
  readonly converters = new Map<string, Converter>();
  #regex: RegExp | null = null;

  constructor(
    private readonly route: string,
    isEndpoint = false,
  ) {
    checkLength(route);
    const pieces = route
      .split(/(<[^>]+>)/)
      .map((piece, index) => (index % 2 ? this.#group(piece) : escapeRegex(piece)));
    this.expression = `^${pieces.join("")}${isEndpoint ? "\\Z" : ""}`;
  }

  #group(brackets: string): string {
    const refuse = (reason: string) => new ImproperlyConfigured(`URL route ${repr(this.route)} ${reason}.`);
    if (/[\t-\r ]/.test(brackets)) throw refuse("cannot contain whitespace in angle brackets <…>");
    const [, type = "str", name = ""] = /^<(?:([^:]+):)?(.+)>$/s.exec(brackets) ?? [];
    if (!isIdentifier(name)) throw refuse(`uses parameter name ${repr(name)} which isn't a valid Python identifier`);
    const converter = findConverter(type);
    if (!converter) throw refuse(`uses invalid converter ${repr(type)}`);
    this.converters.set(name, converter);
    return `(?P<${name}>${regexOf(converter)})`;
  }

  match(path: string): PatternMatch | null {
    this.#regex ??= compileRegex(this.expression);
    const match = this.#regex.exec(path);
    if (!match) return null;
    const convert = ([name, converter]: [string, Converter]) =>
      [name, memberOf(converter, "toPython").call(converter, match.groups?.[name] as string)] as const;
    const values = catching([ValueError], () => Array.from(this.converters, convert), null);
    return values && { rest: path.slice(match[0].length), args: [], kwargs: Object.fromEntries(values) };
  }

  toString(): string {
    return this.route;
  }
}
