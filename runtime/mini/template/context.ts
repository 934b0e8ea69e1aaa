import type { HttpRequest } from "../http";
import { lackMembers } from "../python/absent-names";
import { KeyError, ValueError } from "../python/errors";
import { checkKeywords } from "../python/keywords";
import { py } from "../python/protocols";
import { repr } from "../python/repr";
import { camelCase } from "../python/strings";
import { dictEntries, isDict, isNone, typeName } from "../python/types";
import { Mapping } from "../utils/datastructures";
import type { Engine } from "./engine";
import { ContextPopException } from "./exceptions";

/** The names that a template can use, with their values. */
export type ContextData = object;

/** Adds variables to every template that is rendered with a request. */
export type ContextProcessor = (request: HttpRequest) => ContextData;

type Scope = Map<string, unknown>;

export function scopeOf(data: ContextData | null | undefined): Scope {
  if (isNone(data)) return new Map();
  if (data instanceof Context) return new Map(Object.entries(data.flatten()));
  if (data instanceof Mapping) return new Map(data.items());
  if (isDict(data)) return new Map(dictEntries(data) as [string, unknown][]);
  throw typeof data === "string"
    ? new ValueError("dictionary update sequence element #0 has length 1; 2 is required")
    : new TypeError(`'${typeName(data)}' object is not a mapping`);
}

export const MISSING = Symbol("missing");

const CONSTANTS: [string, unknown][] = [
  ["True", true],
  ["False", false],
  ["None", null],
];

/** The variables of a template while it renders: a stack of scopes, searched from the newest to the oldest. */
export class Context {
  /** Whether `{{ value }}` escapes HTML. */
  autoescape: boolean;
  /** The request, when the template was rendered with one. */
  request?: HttpRequest;
  /** The engine of the template that is rendering. */
  engine: Engine | null = null;
  /** A place for a tag's state. It lasts for one rendering of one template. */
  renderContext = new Map<unknown, unknown>();
  protected scopes: Scope[];

  constructor(data?: ContextData | null, options: { autoescape?: boolean } = {}) {
    checkKeywords("Context.__init__", options, ["autoescape"], ["useL10n", "useTz"]);
    this.autoescape = options.autoescape ?? true;
    this.scopes = [new Map(CONSTANTS), scopeOf(data)];
  }

  /** The variable's value, or `fallback`. `page_obj` also finds `pageObj`. */
  get(name: string, fallback: unknown = null): unknown {
    // A custom tag may pass on any value that the template gave it.
    if (typeof name === "object" && ["list", "dict"].includes(typeName(name))) {
      throw new TypeError(`unhashable type: '${typeName(name)}'`);
    }
    const camel = typeof name === "string" && name.includes("_") ? camelCase(name) : name;
    for (let depth = this.scopes.length - 1; depth >= 0; depth--) {
      const scope = this.scopes[depth] as Scope;
      if (scope.has(name)) return scope.get(name);
      if (camel !== name && scope.has(camel)) return scope.get(camel);
    }
    return fallback;
  }

  /** The variable's value. Throws `KeyError` when there is none. */
  require(name: string): unknown {
    const value = this.get(name, MISSING);
    if (value === MISSING) throw new KeyError(repr(name));
    return value;
  }

  /** Whether any scope has the variable. */
  has(name: string): boolean {
    return this.get(name, MISSING) !== MISSING;
  }

  /** Sets a variable in the newest scope. */
  set(name: string, value: unknown): void {
    this.scopes.at(-1)?.set(name, value);
  }

  /** Drops a variable from the newest scope. */
  remove(name: string): void {
    if (!this.scopes.at(-1)?.delete(name)) throw new KeyError(repr(name));
  }

  /** Sets the variable if it is missing, and returns its value. */
  setdefault(name: string, value: unknown = null): unknown {
    if (!this.has(name)) this.set(name, value);
    return this.get(name);
  }

  /** Sets a variable in the scope that already has it, or else in the newest. */
  setUpward(name: string, value: unknown): void {
    (this.scopes.findLast((scope) => scope.has(name)) ?? this.scopes.at(-1))?.set(name, value);
  }

  /** Opens a new scope. */
  push(data?: ContextData): void {
    this.scopes.push(scopeOf(data));
  }

  /** Opens a new scope that holds `data`. */
  update(data: ContextData): void {
    this.push(data);
  }

  /** Closes the newest scope and returns its variables. */
  pop(): Record<string, unknown> {
    if (this.scopes.length === 1) throw new ContextPopException();
    return Object.fromEntries(this.scopes.pop() ?? []);
  }

  /** Runs `work` in a new scope: Python's `with context.push(data):`. */
  within<Result>(data: ContextData | null, work: () => Result): Result {
    const depth = this.scopes.length;
    this.scopes.push(scopeOf(data));
    try {
      return work();
    } finally {
      this.scopes.length = depth;
    }
  }

  /** A context with the same request and escaping, but only these variables. */
  new(data?: ContextData | null): Context {
    const { request, engine, renderContext } = this;
    return Object.assign(new Context(data, { autoescape: this.autoescape }), { request, engine, renderContext });
  }

  /** All the variables in one object. */
  flatten(): Record<string, unknown> {
    return Object.fromEntries(this.scopes.flatMap((scope) => [...scope]));
  }

  /** The variables that the caller gave, without those that every template has. */
  passed(): [string, unknown][] {
    return this.scopes.slice(1).flatMap((scope) => [...scope]);
  }

  /** Called when the outermost template starts to render, and with null when it ends. */
  bind(engine: Engine | null): void {
    this.engine = engine;
  }

  [py.repr](): string {
    return repr(this.scopes);
  }
}

/** A context that also gets the variables of the context processors, such as `user` and `csrf_token`. */
export class RequestContext extends Context {
  declare request: HttpRequest;
  readonly #processors: ContextProcessor[];
  readonly #processed: Scope = new Map();

  constructor(
    request: HttpRequest,
    data?: ContextData | null,
    options: ContextProcessor[] | { processors?: ContextProcessor[]; autoescape?: boolean } = {},
  ) {
    const { processors = [], ...rest } = Array.isArray(options) ? { processors: options } : options;
    super(data, rest);
    this.request = request;
    this.#processors = processors;
    this.scopes.push(this.#processed, new Map());
  }

  override bind(engine: Engine | null): void {
    this.#processed.clear();
    for (const processor of engine ? [...engine.contextProcessors(), ...this.#processors] : []) {
      const added = processor(this.request);
      if (!isDict(added) && !(added instanceof Mapping)) {
        throw new TypeError(`Context processor ${processor.name} didn't return a dictionary.`);
      }
      for (const [name, value] of scopeOf(added)) this.#processed.set(name, value);
    }
    super.bind(engine);
  }

  override passed(): [string, unknown][] {
    return this.scopes.slice(1).flatMap((scope) => (scope === this.#processed ? [] : [...scope]));
  }
}

lackMembers(Context, "bindTemplate dicts template templateName useL10n useTz");
