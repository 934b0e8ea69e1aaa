import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join, sep } from "node:path";
import { hostOf } from "../engines";
import type { Assets } from "../protocol/engine";
import type { EngineId } from "../protocol/project";
import type { Server } from "../protocol/server";
import { engineFailed } from "./failure";
import type { Platform } from "./launch";
import { manifestAssets } from "./manifest-assets";
import { nodeCache } from "./node-cache";
import { packageRoot } from "./package-root";
import { SandboxServer, type TimeLimits } from "./server";
import { startThreadIsolate } from "./thread-isolate";

/** A checkout builds its assets into `public/`; an installed package has only the built site. */
async function readAssets(): Promise<Assets> {
  const folders = ["public", "out"].map((name) => join(packageRoot(), name, "assets"));
  const folder = folders.find((candidate) => existsSync(join(candidate, "manifest.json")));
  if (!folder) throw engineFailed("The engines have not been built.", "Run `npm run build`.");
  const manifest = JSON.parse(await readFile(join(folder, "manifest.json"), "utf8"));
  return manifestAssets(manifest, folder + sep, async (path) => new Uint8Array(await readFile(path)));
}

let assets: Promise<Assets> | undefined;

export const nodePlatform: Platform = {
  assets: () => {
    assets ??= readAssets();
    return assets;
  },
  cache: nodeCache,
  startIsolate: startThreadIsolate,
  host: hostOf,
};

/** A server in a worker thread of its own. */
export function openServer(engine: EngineId, limits?: TimeLimits): Server {
  return new SandboxServer(engine, nodePlatform, limits);
}
