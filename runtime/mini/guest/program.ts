import type { SourceLocation } from "../../protocol/problem";
import type { ProjectFile } from "../../protocol/project";

/** `imported` is `*` for a namespace. A re-export has `exported` where an import has `local`. */
export type Binding = { imported: string; local?: string; exported?: string; location: SourceLocation };

export type ImportRecord = {
  specifier: string;
  location: SourceLocation;
  bindings: Binding[];
  /** True for `export * from`. */
  exportsAll?: boolean;
};

/** A column of compiled code, and the line and column that it came from. All count from 1. */
export type Segment = [column: number, sourceLine: number, sourceColumn: number];

/** One of the learner's files, ready to run. */
export type CompiledFile = {
  /** The statements of the module, without its `import` and `export` syntax. */
  code: string;
  imports: ImportRecord[];
  /** The local name behind each exported one. */
  exports: [exported: string, local: string][];
  /** For each line of `code`, in column order. */
  segments: Segment[][];
};

/** The name by which compiled code reaches the module loader. */
export const LOADER = "$mini";
/** Begins the comment in which a compiled function carries its `Definition`. */
export const DEFINITION_MARK = "/*@defined";

/** A download: some of mini's modules, by ids such as `http/index`, and the assets that they read. */
export type Part = { modules: string[]; needs: string[]; assets: string[] };

/** What the build says about mini. */
export type Catalog = {
  /** Changes whenever a compiled file would. */
  compiler: string;
  /** `needs` holds every part that the modules import, directly or not. */
  parts: Record<string, Part>;
  /** Exported names that are only types, and so are absent at run time. */
  typeNames: string[];
};

export type Boot = { catalog: Catalog };

export type Program = {
  files: ProjectFile[];
  compiled: Record<string, CompiledFile>;
  parts: string[];
  /** All that `parts` need, by asset name. */
  assets: Record<string, Uint8Array>;
};

export const CORE_PART = "core";
export const CATALOG_ASSET = "mini/catalog.json";
export const NAMES_ASSET = "mini/names.json";
export const ESBUILD_ASSET = "mini/esbuild.wasm";
export const partAsset = (part: string): string => `mini/parts/${part}.json`;

/** `parts` with all that they need. */
export function withNeeds(catalog: Catalog, parts: Iterable<string>): string[] {
  return [...new Set([...parts].flatMap((part) => (catalog.parts[part] ? [part, ...catalog.parts[part].needs] : [])))];
}

export function assetsOf(catalog: Catalog, parts: string[]): string[] {
  return parts.flatMap((part) => [partAsset(part), ...(catalog.parts[part]?.assets ?? [])]);
}

/** The module that a path such as `http` or `views/generic` names, and its part. */
export function locateModule(catalog: Catalog, path: string): { id: string; part: string } | null {
  for (const id of [path, path ? `${path}/index` : "index"]) {
    for (const [part, { modules }] of Object.entries(catalog.parts)) if (modules.includes(id)) return { id, part };
  }
  return null;
}
