import { hostOf } from "../engines";
import type { EngineId } from "../protocol/project";
import type { Server } from "../protocol/server";
import { loadAssets } from "./browser-assets";
import { browserCache } from "./browser-cache";
import { prepareIframeIsolate, startIframeIsolate } from "./iframe-isolate";
import { SandboxServer } from "./server";

/** A server in a sandbox of its own. Nothing is downloaded before its first call. */
export function openServer(engine: EngineId): Server {
  const platform = {
    assets: loadAssets,
    cache: browserCache,
    prepareIsolate: prepareIframeIsolate,
    startIsolate: startIframeIsolate,
    host: hostOf,
  };
  return new SandboxServer(engine, platform);
}
