import { concatBytes, decodeUtf8 } from "../protocol/bytes";
import type { Assets } from "../protocol/engine";
import { siteUrl } from "../protocol/site-url";
import { engineFailed } from "./failure";
import { manifestAssets } from "./manifest-assets";

// A build names its own manifest, so an open tab never mixes its files with a later deployment's.
const MANIFEST = process.env.NEXT_PUBLIC_ASSET_MANIFEST ?? "manifest.json";

async function download(url: string, expected: number | null, onBytes?: (loaded: number) => void): Promise<Uint8Array> {
  const failed = (cause: string, advice = "Check your connection and try again. Your work is kept.") =>
    engineFailed(`The download of ${url.split("/").pop()} failed: ${cause}.`, advice);
  const response = await fetch(url).catch(() => null);
  if (!response?.body) throw failed("the site cannot be reached");
  if (response.status === 404) {
    throw failed("the site no longer has it", "The site may have been updated. Reload the page: your work is kept.");
  }
  if (!response.ok) throw failed(`the site answered ${response.status}`);
  const reader = response.body.getReader();
  const parts: Uint8Array[] = [];
  let loaded = 0;
  for (;;) {
    const part = await reader.read().catch(() => null);
    if (!part) throw failed("the connection was cut");
    if (part.done) break;
    parts.push(part.value);
    loaded += part.value.length;
    onBytes?.(loaded);
  }
  if (expected !== null && loaded !== expected) throw failed(`${loaded} of its ${expected} bytes arrived`);
  return concatBytes(parts);
}

let assets: Promise<Assets> | null = null;

/** The site's built files. After a failure, the next call tries again. */
export function loadAssets(): Promise<Assets> {
  const base = siteUrl("assets/");
  assets ??= download(base + MANIFEST, null)
    .then((bytes) => manifestAssets(JSON.parse(decodeUtf8(bytes)), base, download))
    .catch((error: unknown) => {
      assets = null;
      throw error;
    });
  return assets;
}
