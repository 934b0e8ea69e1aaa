import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build, version } from "esbuild";
import { CATALOG_ASSET, type Catalog, ESBUILD_ASSET, NAMES_ASSET, partAsset } from "@/runtime/mini/guest/program";
import { buildModules, MINI } from "./mini-build/modules";
import { exportedNames, typeNames } from "./mini-build/names";
import { SQLITE_ASSET, splitIntoParts } from "./mini-build/parts";
import { addStarters } from "./mini-build/starters";
import { editorTypes } from "./mini-build/types";
import { type AssetWriter, contentHash } from "./writer";

const packageFile = (path: string): Uint8Array => readFileSync(createRequire(import.meta.url).resolve(path));

function compilerVersion(): string {
  const host = readdirSync(join(MINI, "host")).filter((name) => name.endsWith(".ts"));
  const sources = ["guest/program.ts", ...host.map((name) => `host/${name}`)];
  return contentHash(version + sources.map((path) => readFileSync(join(MINI, path), "utf8")).join());
}

async function buildGuest(): Promise<string> {
  const entryPoints = [join(MINI, "guest", "index.ts")];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}

export default async function buildMini(out: AssetWriter): Promise<void> {
  const [guest, modules, names, types] = await Promise.all([
    buildGuest(),
    buildModules(),
    exportedNames(),
    editorTypes(),
    addStarters(out),
  ]);
  const catalog: Catalog = { compiler: compilerVersion(), parts: splitIntoParts(modules), typeNames: typeNames() };
  for (const [name, part] of Object.entries(catalog.parts)) {
    out.add(partAsset(name), JSON.stringify(Object.fromEntries(part.modules.map((id) => [id, modules.get(id)?.code]))));
  }
  out.add("mini/guest.js", guest);
  out.add(CATALOG_ASSET, JSON.stringify(catalog));
  out.add(NAMES_ASSET, JSON.stringify(names));
  out.add("mini/types.json", JSON.stringify(types));
  out.add(ESBUILD_ASSET, packageFile("esbuild-wasm/esbuild.wasm"));
  out.add(SQLITE_ASSET, packageFile("sql.js/dist/sql-wasm-browser.wasm"));
}
