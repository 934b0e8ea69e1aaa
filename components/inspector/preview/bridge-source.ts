import { decodeUtf8 } from "@/runtime/protocol/bytes";
import { loadAssets } from "@/runtime/sandbox/browser-assets";

let source: Promise<string> | null = null;

/** The built script of `bridge/`. After a failure, the next call tries again. */
export function loadBridgeSource(): Promise<string> {
  source ??= loadAssets()
    .then((assets) => assets.read("preview/bridge.js"))
    .then(decodeUtf8)
    .catch((error: unknown) => {
      source = null;
      throw error;
    });
  return source;
}
