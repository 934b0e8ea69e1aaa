import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join, sep } from "node:path";
import { hostOf } from "../engines";
import type { Assets } from "../protocol/engine";
import { LIMITS } from "../protocol/limits";
import type { EngineId } from "../protocol/project";
import type { Server } from "../protocol/server";
import { engineFailed } from "./failure";
import type { Platform } from "./launch";
import { manifestAssets } from "./manifest-assets";
import { packageRoot } from "./package-root";
import { startProcessIsolate } from "./process-isolate";
import { SandboxServer, type TimeLimits } from "./server";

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
  startIsolate: startProcessIsolate,
  host: hostOf,
};

/** The limits are in wall-clock time, so `ROUNDTRIP_TIME_SCALE` stretches them for a slow or busy machine. */
function scaledLimits(): TimeLimits {
  const setting = process.env.ROUNDTRIP_TIME_SCALE || "1";
  const scale = Number(setting);
  if (!(scale > 0 && scale <= 1000))
    throw engineFailed(`ROUNDTRIP_TIME_SCALE must be a number above 0 and up to 1000, not "${setting}".`);
  return { requestMs: LIMITS.requestMs * scale, loadMs: LIMITS.loadMs * scale };
}

/** A server in a process of its own. */
export function openServer(engine: EngineId, limits = scaledLimits()): Server {
  return new SandboxServer(engine, nodePlatform, limits);
}
