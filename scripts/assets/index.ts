import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Manifest } from "@/runtime/protocol/manifest";
import { ASSETS } from "../paths";
import { type AssetGroup, AssetWriter, writeAtomically } from "./writer";

const GROUPS: Record<string, () => Promise<{ default: AssetGroup }>> = {
  shell: () => import("./shell"),
  mini: () => import("./mini"),
  django: () => import("./django"),
  monaco: () => import("./monaco"),
  preview: () => import("./preview"),
  search: () => import("./search"),
};

const MANIFEST = join(ASSETS, "manifest.json");

function readManifest(): Manifest {
  return existsSync(MANIFEST) ? JSON.parse(readFileSync(MANIFEST, "utf8")) : {};
}

/** Builds the named groups, or all of them, into `public/assets/`, and returns the whole manifest. */
export async function buildAssets(names: string[] = []): Promise<Manifest> {
  for (const name of names.length > 0 ? names : Object.keys(GROUPS)) {
    const group = GROUPS[name];
    if (!group) throw new Error(`There is no asset group "${name}". The groups are ${Object.keys(GROUPS).join(", ")}.`);
    const out = new AssetWriter(ASSETS);
    await (await group()).default(out);
    const others = Object.entries(readManifest()).filter(([asset]) => !asset.startsWith(`${name}/`));
    const entries = [...others, ...Object.entries(out.manifest)].sort(([a], [b]) => (a < b ? -1 : 1));
    writeAtomically(MANIFEST, JSON.stringify(Object.fromEntries(entries)));
  }
  return readManifest();
}
