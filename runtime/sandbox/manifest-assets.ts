import type { Assets } from "../protocol/engine";
import type { Manifest } from "../protocol/manifest";

type ReadLocation = (location: string, bytes: number, onBytes?: (loaded: number) => void) => Promise<Uint8Array>;

/** The assets that `manifest` lists, found under `base`, which ends in a separator. */
export function manifestAssets(manifest: Manifest, base: string, readLocation: ReadLocation): Assets {
  const has = (name: string): boolean => Object.hasOwn(manifest, name);
  const entry = (name: string): Manifest[string] => {
    const found = has(name) && manifest[name];
    if (!found) throw new Error(`This build has no asset "${name}". Build it again with \`npm run build\`.`);
    return found;
  };
  const locate = (name: string): string => base + entry(name).file;
  return {
    has,
    locate,
    size: (name) => entry(name).bytes,
    read: async (name, onBytes) => readLocation(locate(name), entry(name).bytes, onBytes),
  };
}
