import { rmSync } from "node:fs";
import { join } from "node:path";
import { contentFaults } from "@/course/validate";
import type { Manifest } from "@/runtime/protocol/manifest";
import { buildAssets } from "../assets";
import { AssetWriter, contentHash } from "../assets/writer";
import { run } from "../command";
import { ASSETS, OUT } from "../paths";
import { bundleCommandLine } from "./command-line";
import { addCompileHints } from "./compile-hints";
import { precompress } from "./compress";
import { writeFileList } from "./file-list";
import { filesUnder } from "./files";
import { paintLessonsFirst } from "./paint-first";
import { basePath, readStamp, sourcesHash, writeStamp } from "./stamp";

function removeAssetsOfEarlierBuilds(manifest: Manifest): void {
  const current = new Set(
    [...Object.values(manifest).map(({ file }) => file), "manifest.json"].map((file) => join(ASSETS, file)),
  );
  for (const file of filesUnder(ASSETS)) if (!current.has(file)) rmSync(file);
}

function hasPython(manifest: Manifest): boolean {
  return Object.keys(manifest).some((name) => name.startsWith("django/"));
}

/** Writes `out/` and `dist/`. False when it could not, with the cause already printed. */
export async function buildSite(): Promise<boolean> {
  const sources = sourcesHash();
  const faults = await contentFaults();
  for (const fault of faults) console.error(fault.message);
  if (faults.length > 0) return false;

  console.log("Building the engines and the editor…");
  const manifest = await buildAssets();
  removeAssetsOfEarlierBuilds(manifest);
  const manifestFile = new AssetWriter(ASSETS).add("manifest.json", JSON.stringify(manifest));

  const id = contentHash(sources + manifestFile);
  const env = { BASE_PATH: basePath(), NEXT_PUBLIC_ASSET_MANIFEST: manifestFile, NEXT_PUBLIC_BUILD: id };
  if (!(await run("next", ["build"], env)).ok) return false;
  await bundleCommandLine();
  addCompileHints();
  paintLessonsFirst();
  await precompress(OUT);
  writeFileList(id, manifest);
  writeStamp({ basePath: basePath(), sources, python: hasPython(manifest) });
  return true;
}

export async function buildSiteIfStale(): Promise<boolean> {
  const stamp = readStamp();
  if (stamp?.sources !== sourcesHash()) return buildSite();
  if (stamp.python) return true;
  // The last build found no Python. This tries again, and says what to install if there is still none.
  return hasPython(await buildAssets(["django"])) ? buildSite() : true;
}
