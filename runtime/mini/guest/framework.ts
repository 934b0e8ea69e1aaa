import { decodeUtf8 } from "../../protocol/bytes";
import type { ModuleExports } from "../lifecycle/bridge";
import { MODULE_HELPERS } from "./module-helpers";
import { assetsOf, type Catalog, locateModule, partAsset } from "./program";
import { scriptName } from "./stack";

type Holder = { exports: ModuleExports };
type Factory = (module: Holder, require: (id: string) => ModuleExports, ...helpers: unknown[]) => void;

/** Runs a script in the global scope. */
export function evaluate<Value>(script: string): Value {
  // biome-ignore lint/security/noGlobalEval: running code is what the sandbox is for
  return globalThis.eval(script);
}

/** mini's code and assets, kept from one load to the next. It holds no state of any project. */
export class Library {
  private readonly assets = new Map<string, Uint8Array>();
  private readonly sources = new Map<string, Record<string, string>>();
  private readonly factories = new Map<string, Factory>();
  private readonly made = new Map<string, Promise<unknown>>();

  constructor(
    readonly catalog: Catalog,
    private readonly download: (name: string) => Promise<Uint8Array>,
  ) {}

  receive(assets: Record<string, Uint8Array>): void {
    for (const [name, bytes] of Object.entries(assets)) if (!this.assets.has(name)) this.assets.set(name, bytes);
  }

  readAsset = async (name: string): Promise<Uint8Array> => {
    const bytes = this.assets.get(name) ?? (await this.download(name));
    this.assets.set(name, bytes);
    return bytes;
  };

  fromAsset = <T>(name: string, make: (bytes: Uint8Array) => Promise<T>): Promise<T> => {
    if (!this.made.has(name)) {
      const making = this.readAsset(name).then(make);
      this.made.set(name, making);
      making.catch(() => this.made.delete(name));
    }
    return this.made.get(name) as Promise<T>;
  };

  /** Lets go of all other parts. A tab lasts for a whole course, and most lessons use few of them. */
  keepOnly(parts: string[]): void {
    const others = Object.keys(this.catalog.parts).filter((part) => !parts.includes(part));
    for (const part of others) {
      this.sources.delete(part);
      for (const id of this.catalog.parts[part]?.modules ?? []) this.factories.delete(id);
    }
    for (const name of assetsOf(this.catalog, others)) {
      this.assets.delete(name);
      this.made.delete(name);
    }
  }

  async fetch(parts: string[]): Promise<void> {
    await Promise.all(assetsOf(this.catalog, parts).map(this.readAsset));
    for (const part of parts) {
      if (!this.sources.has(part))
        this.sources.set(part, JSON.parse(decodeUtf8(await this.readAsset(partAsset(part)))));
    }
  }

  factory(id: string, part: string): Factory {
    const source = () =>
      `(function(module,require,${Object.keys(MODULE_HELPERS)}){${this.sources.get(part)?.[id]}})${scriptName("mini", `${id}.js`)}`;
    const factory = this.factories.get(id) ?? evaluate<Factory>(source());
    this.factories.set(id, factory);
    return factory;
  }
}

/** One evaluation of mini. Each module runs when it is first asked for. */
export class Framework {
  /** Parts that were asked for and are not loaded. Once there is one, whatever is running must be done again. */
  readonly missingParts = new Set<string>();
  private readonly modules = new Map<string, Holder>();

  constructor(
    private readonly library: Library,
    readonly parts: string[],
  ) {}

  /** The module at a path such as `http` or `views/generic`; null when mini has none. */
  find(path: string): ModuleExports | null {
    const known = this.modules.get(path);
    if (known) return known.exports;
    const place = locateModule(this.library.catalog, path);
    if (!place) return null;
    const { id, part } = place;
    if (!this.parts.includes(part)) {
      this.missingParts.add(part);
      throw new Error(`The part "${part}" of mini is not loaded yet.`);
    }
    const module = this.modules.get(id) ?? this.run(id, part);
    this.modules.set(path, module);
    return module.exports;
  }

  require = <Module = ModuleExports>(path: string): Module => {
    const module = this.find(path);
    if (!module) throw new Error(`This build of mini lacks its module "${path}".`);
    return module as Module;
  };

  /** The ids of the loaded parts' `subsystem` modules. The database comes first, since others store things in it. */
  subsystemIds(): string[] {
    const ids = this.parts.flatMap((part) => this.library.catalog.parts[part]?.modules ?? []);
    const order = (id: string): string => (id.startsWith("db/") ? "" : id);
    return ids.filter((id) => id.endsWith("/subsystem")).sort((a, b) => (order(a) < order(b) ? -1 : 1));
  }

  private run(id: string, part: string): Holder {
    const module: Holder = { exports: {} };
    this.modules.set(id, module);
    try {
      this.library.factory(id, part)(module, this.require, ...Object.values(MODULE_HELPERS));
    } catch (error) {
      this.modules.delete(id);
      throw error;
    }
    return module;
  }
}
