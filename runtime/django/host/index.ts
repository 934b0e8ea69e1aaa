import type { EngineHost, HostContext } from "../../protocol/engine";
import { filesFor, type Project } from "../../protocol/project";
import { ASSET_NAMES, type Boot, PYTHON_NEEDED } from "../boot";

const { guest, wasm, stdlib, library, snapshot } = ASSET_NAMES;

async function download({ assets, onDownload }: HostContext): Promise<Boot> {
  const hasSnapshot = assets.has(snapshot);
  const names = [wasm, stdlib, library, ...(hasSnapshot ? [snapshot] : [])];
  const total = names.reduce((sum, name) => sum + assets.size(name), 0);
  const arrived = new Map<string, number>();
  const read = (name: string) =>
    assets.read(name, (loaded) => {
      arrived.set(name, loaded);
      const loadedInAll = [...arrived.values()].reduce((sum, bytes) => sum + bytes, 0);
      onDownload(loadedInAll, total);
    });
  onDownload(0, total);
  const parts = await Promise.all([read(wasm), read(stdlib), read(library), hasSnapshot ? read(snapshot) : null]);
  return { wasm: parts[0], stdlib: parts[1], library: parts[2], snapshot: parts[3] };
}

export function createHost(): EngineHost<Boot, Project> {
  return {
    id: "django",
    guestAsset: guest,
    whenMissing: PYTHON_NEEDED,
    boot: download,
    prepare: async (project) => ({ program: { files: filesFor(project.files, "python") } }),
  };
}
