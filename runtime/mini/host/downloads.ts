import type { HostContext } from "../../protocol/engine";

/** Reads each asset once. A download that failed is tried again at the next call. */
export class Downloads {
  private readonly started = new Map<string, Promise<Uint8Array>>();

  async read(names: string[], { assets, onDownload }: HostContext): Promise<Record<string, Uint8Array>> {
    const fresh = names.filter((name) => !this.started.has(name));
    const total = fresh.reduce((sum, name) => sum + assets.size(name), 0);
    const loaded = fresh.map(() => 0);
    for (const [index, name] of fresh.entries()) {
      const download = assets.read(name, (bytes) => {
        loaded[index] = bytes;
        onDownload(
          loaded.reduce((sum, count) => sum + count),
          total,
        );
      });
      this.started.set(name, download);
      download.catch(() => this.started.delete(name));
    }
    return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await this.started.get(name)])));
  }
}
