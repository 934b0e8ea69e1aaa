import { projectFolder } from "../lifecycle/project-files";
import { checkKeywords } from "../python/keywords";
import { str } from "../python/repr";
import { importString } from "../utils/module_loading";
import { CompiledTemplate } from "./compiled-template";
import type { ContextProcessor } from "./context";
import { csrf } from "./context_processors";
import { BUILT_IN_FILTERS } from "./filters/built-in-filters";
import { findLibrary, importLibrary } from "./libraries";
import type { Registry } from "./registry";
import { BUILT_IN_TAGS } from "./tags/built-in-tags";
import { candidatePaths, readTemplate, templateNotFound } from "./template-files";

export type EngineOptions = {
  dirs?: string[];
  appDirs?: boolean;
  contextProcessors?: string[];
  debug?: boolean;
  stringIfInvalid?: string;
  libraries?: Record<string, string>;
  builtins?: string[];
  autoescape?: boolean;
};

const OPTIONS = [
  "dirs",
  "appDirs",
  "contextProcessors",
  "debug",
  "stringIfInvalid",
  "libraries",
  "builtins",
  "autoescape",
];

/** Finds and compiles templates. The TEMPLATES setting makes one for the project. */
export class Engine {
  readonly autoescape: boolean;
  /** What a missing variable prints as. */
  readonly stringIfInvalid: string;
  /** The tags and filters that need no `{% load %}`. */
  readonly builtins: Registry[];
  /** Where it looks for templates, as prefixes of project paths. */
  readonly folders: string[];
  readonly #options: EngineOptions;
  readonly #compiled = new Map<string, CompiledTemplate>();
  #processors: ContextProcessor[] | undefined;

  constructor(options: EngineOptions = {}) {
    checkKeywords("Engine.__init__", options, OPTIONS, ["loaders", "fileCharset"]);
    this.#options = options;
    this.autoescape = options.autoescape ?? true;
    this.stringIfInvalid = options.stringIfInvalid ?? "";
    this.builtins = [
      { tags: BUILT_IN_TAGS, filters: BUILT_IN_FILTERS },
      ...(options.builtins ?? []).map(importLibrary),
    ];
    const named = (options.dirs ?? []).flatMap((folder) => projectFolder(str(folder)) ?? []);
    this.folders = [...new Set([...named, ...(options.appDirs ? ["templates/"] : [])])];
  }

  /** Compiles a template from text. */
  fromString(text: string): CompiledTemplate {
    return new CompiledTemplate({ text: str(text), templateName: null, file: null }, this);
  }

  /** The template of that name. Throws `TemplateDoesNotExist`. */
  getTemplate(name: string): CompiledTemplate {
    return this.selectTemplate([name]);
  }

  /** The first of the named templates that exists. */
  selectTemplate(names: string[]): CompiledTemplate {
    for (const name of names) {
      const template = this.findTemplate(name);
      if (template) return template;
    }
    throw templateNotFound([...new Set(names)], this.folders);
  }

  /** The template of that name, or null. The files in `skipped` are passed over. */
  findTemplate(name: string, skipped: (string | null)[] = []): CompiledTemplate | null {
    for (const file of candidatePaths(name, this.folders)) {
      if (skipped.includes(file)) continue;
      const key = `${file}\n${name}`;
      const source = this.#compiled.has(key) ? null : readTemplate(name, file);
      if (source) this.#compiled.set(key, new CompiledTemplate(source, this));
      const template = this.#compiled.get(key);
      if (template) return template;
    }
    return null;
  }

  library(name: string): Registry {
    return findLibrary(name, this.#options.libraries ?? {});
  }

  contextProcessors(): ContextProcessor[] {
    this.#processors ??= [csrf, ...(this.#options.contextProcessors ?? []).map(importString<ContextProcessor>)];
    return this.#processors;
  }
}
