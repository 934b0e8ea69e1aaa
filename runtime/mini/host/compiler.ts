import { decodeUtf8, encodeUtf8 } from "../../protocol/bytes";
import type { HostContext } from "../../protocol/engine";
import type { TextFile } from "../../protocol/project";
import { ESBUILD_ASSET } from "../guest/program";
import type { Compilation } from "./compile-file";
import { fingerprint, precompiledAsset } from "./fingerprint";

const REMEMBERED_FILES = 600;

/** Compiles each file once. It looks in memory, among the build's files and in the cache before it starts esbuild. */
export class Compiler {
  private readonly recent = new Map<string, Compilation>();
  /** Once it runs, asking the cache about new code would only delay it. */
  private hasEsbuild = false;

  /** Only a project that is run is `stored`: the editor asks about every half-typed version. */
  async compile(
    files: TextFile[],
    context: HostContext,
    { version, stored }: { version: string; stored: boolean },
  ): Promise<Compilation[]> {
    const { assets, cache, onDownload } = context;
    const keyed = files.map((file) => ({ file, key: fingerprint(file) }));
    const asset = precompiledAsset(keyed.map(({ key }) => key));
    const wanted = assets.has(asset) && keyed.some(({ key }) => !this.recent.has(key));
    const built: Record<string, Compilation> = wanted ? JSON.parse(decodeUtf8(await assets.read(asset))) : {};
    const readWasm = () => assets.read(ESBUILD_ASSET, (loaded) => onDownload(loaded, assets.size(ESBUILD_ASSET)));

    return Promise.all(
      keyed.map(async ({ file, key }) => {
        const known = this.recent.get(key) ?? built[key];
        const cacheKey = `mini/compiled-${version}-${key}`;
        const cached = known || this.hasEsbuild ? null : await cache?.get(cacheKey);
        const compilation: Compilation =
          known ??
          (cached
            ? JSON.parse(decodeUtf8(cached))
            : await (await import("./esbuild")).compileWithEsbuild(file, readWasm));
        this.hasEsbuild ||= !known && !cached;
        if (cached || built[key]) this.lasting.add(compilation);
        if (stored && "file" in compilation && !this.lasting.has(compilation)) {
          this.lasting.add(compilation);
          void cache?.put(cacheKey, encodeUtf8(JSON.stringify(compilation)));
        }
        this.remember(key, compilation);
        return compilation;
      }),
    );
  }

  /** Those that a later visit can get without esbuild. */
  private readonly lasting = new WeakSet<Compilation>();

  private remember(key: string, compilation: Compilation): void {
    this.recent.delete(key);
    this.recent.set(key, compilation);
    const [oldest] = this.recent.keys();
    if (oldest && this.recent.size > REMEMBERED_FILES) this.recent.delete(oldest);
  }
}
