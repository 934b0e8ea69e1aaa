import type { SourceLocation } from "../../protocol/problem";
import { REMOVED_APIS } from "../../protocol/removed-apis";
import type * as http from "../http";
import type { ModuleExports } from "../lifecycle/bridge";
import type * as errors from "../python/errors";
import type * as protocols from "../python/protocols";
import type * as trace from "../trace";
import { BRACKETS_ADVICE } from "./advice";
import { evaluate, type Framework } from "./framework";
import { type Binding, type CompiledFile, type ImportRecord, LOADER, type Program } from "./program";
import type { SourceMap } from "./source-map";

/** Kept on the error for a bad import, so that the report can suggest what was meant. */
export type ImportFault = { specifier: string; name?: string; available?: string[] };

const PACKAGE = "app";

function joinPath(importer: string, specifier: string): string {
  const names = importer.split("/").slice(0, -1);
  for (const name of specifier.split("/")) {
    if (name === ".." && names.length > 0) names.pop();
    else if (name !== "." && name !== "") names.push(name);
  }
  return names.join("/");
}

function expose(target: object, name: string, get: () => unknown): void {
  Object.defineProperty(target, name, { get, enumerable: true, configurable: true });
}

/** Runs the learner's modules as ES modules run: once, imports first, with live bindings. */
export class ProjectModules {
  private readonly modules = new Map<string, ModuleExports>();
  private readonly failures = new Map<string, unknown>();
  /** How each module was last named in an import. */
  private readonly specifiers = new WeakMap<object, string>();

  constructor(
    private readonly program: Program,
    private readonly framework: Framework,
    private readonly sources: SourceMap,
    private readonly typeNames: string[],
  ) {}

  /** The module at a dotted path such as `app.views` or `django.http`; null when there is none. */
  findDotted(dottedPath: string): ModuleExports | null {
    const [root, ...names] = dottedPath.split(".");
    if (root === "django") return this.framework.find(names.join("/"));
    const path = root === PACKAGE ? this.fileAt(names.join("/")) : undefined;
    return path ? this.load(path) : null;
  }

  private fileAt(path: string): string | undefined {
    const stem = path.replace(/\.[jt]s$/, "");
    const candidates = [`${stem}.ts`, stem ? `${stem}/index.ts` : "index.ts"];
    return candidates.find((candidate) => Object.hasOwn(this.program.compiled, candidate));
  }

  private load(path: string): ModuleExports {
    if (this.failures.has(path)) throw this.failures.get(path);
    const known = this.modules.get(path);
    if (known) return known;
    const module: ModuleExports = Object.create(null, {
      __esModule: { value: true },
      [Symbol.toStringTag]: { value: "Module" },
    });
    this.modules.set(path, module);
    try {
      this.run(path, this.program.compiled[path] as CompiledFile, module);
    } catch (error) {
      this.failures.set(path, error);
      throw error;
    }
    return module;
  }

  private run(path: string, file: CompiledFile, module: ModuleExports): void {
    const scope = Object.create(null);
    const loader = {
      scope,
      link: (getters: (() => unknown)[]): void => {
        for (const [index, [name]] of file.exports.entries()) expose(module, name, getters[index] as () => unknown);
        for (const record of file.imports) this.link(path, record, scope, module);
      },
      traced: this.framework.require<typeof trace>("trace").traced,
      having: (value: unknown, name: string) => this.having(value, name),
      requestKey: (value: unknown, key: unknown) => this.requestKey(value, key),
      mappingKey: (value: unknown, key: unknown) => this.mappingKey(value, key),
    };
    // `with` gives imports live bindings under their own names, which is how they then read in error messages.
    const getters = file.exports.map(([, local]) => `()=>${local}`).join();
    const opening = `(function(${LOADER},require){with(${LOADER}.scope)(function(){"use strict";${LOADER}.link([${getters}]);`;
    const start = evaluate<(...args: unknown[]) => void>(this.sources.script(path, opening, "})()})"));
    start(loader, (specifier: string) => this.resolve(path, specifier));
  }

  private resolve(importer: string, specifier: string, location?: SourceLocation): ModuleExports {
    const found = specifier.startsWith(".")
      ? this.findRelative(joinPath(importer, specifier))
      : this.findFramework(specifier);
    if (!found) throw this.fault("ModuleNotFoundError", `No module named '${specifier}'`, { specifier }, location);
    this.specifiers.set(found, specifier);
    return found;
  }

  private findRelative(path: string): ModuleExports | null {
    const file = this.fileAt(path);
    if (file) return this.load(file);
    const json = path.endsWith(".json") ? this.sources.textOf(path) : "";
    return json ? { default: JSON.parse(json) } : null;
  }

  private findFramework(specifier: string): ModuleExports | null {
    // Files with a hyphen in their names are mini's own business.
    const path = /^mini(?:\/([\w/]+))?$/.exec(specifier);
    return path ? this.framework.find(path[1] ?? "") : null;
  }

  private link(importer: string, record: ImportRecord, scope: object, module: ModuleExports): void {
    const source = this.resolve(importer, record.specifier, record.location);
    for (const name of record.exportsAll ? Object.keys(source) : []) {
      if (name !== "default" && !(name in module)) expose(module, name, () => source[name]);
    }
    for (const binding of record.bindings) {
      const { imported, local, exported } = binding;
      if (imported !== "*" && !Object.hasOwn(source, imported)) {
        this.requireType(record.specifier, binding, source);
        continue;
      }
      const get = imported === "*" ? () => source : () => source[imported];
      expose(local ? scope : module, local ?? exported ?? imported, get);
      // As `models` is in `import { models } from "mini/db"`.
      const value = imported !== "*" && record.specifier.startsWith("mini") ? (get() as ModuleExports | null) : null;
      if (typeof value === "object" && value && Object.hasOwn(value, "__esModule")) {
        this.specifiers.set(value, `${record.specifier}/${imported}`);
      }
    }
  }

  /** A name that is absent at run time is a fault, unless it is a type that was imported without saying so. */
  private requireType(specifier: string, { imported: name, location }: Binding, source: ModuleExports): void {
    const declaresType = new RegExp(`\\b(type|interface)\\s+${name.replace(/\W/g, "\\$&")}\\b`);
    const isType = specifier.startsWith(".")
      ? Object.keys(this.program.compiled).some((path) => declaresType.test(this.sources.textOf(path)))
      : this.typeNames.includes(name);
    if (isType) return;
    const fault = { specifier, name, available: Object.keys(source) };
    throw this.fault("ImportError", `cannot import name '${name}' from '${specifier}'`, fault, location);
  }

  private having(value: unknown, name: string): unknown {
    const specifier = this.specifiers.get(value as object);
    if (specifier === undefined || name in (value as object)) return value;
    const fault = { specifier, name, available: Object.keys(value as object) };
    throw this.fault("AttributeError", `module '${specifier}' has no attribute '${name}'`, fault);
  }

  /** `request["name"]` once read a form's field. Django now refuses it, where JavaScript would say `undefined`. */
  private requestKey(value: unknown, key: unknown): unknown {
    const { HttpRequest } = this.framework.require<typeof http>("http");
    if (!(value instanceof HttpRequest) || typeof key !== "string" || key in value) return key;
    const error = new TypeError(`'${value.constructor.name}' object is not subscriptable`);
    throw Object.assign(error, { advice: REMOVED_APIS.requestItem.advice.typescript });
  }

  /** JavaScript's brackets would read or write a property, and leave the items as they were. */
  private mappingKey(value: unknown, key: unknown): unknown {
    if (typeof key !== "string" || typeof value !== "object" || value === null || key in value) return key;
    const { py } = this.framework.require<typeof protocols>("python/protocols");
    if (!(py.getitem in value && "require" in value)) return key;
    const error = new TypeError(`'${value.constructor.name}' object is not subscriptable in TypeScript`);
    throw Object.assign(error, { advice: BRACKETS_ADVICE });
  }

  private fault(
    kind: "ImportError" | "ModuleNotFoundError" | "AttributeError",
    message: string,
    importFault: ImportFault,
    location?: SourceLocation,
  ): Error {
    const error = new (this.framework.require<typeof errors>("python/errors")[kind])(message);
    return Object.assign(error, { importFault, location });
  }
}
