import type { ServerState } from "../../protocol/state";

export type PrepareContext = {
  /** Makes a costly thing of an asset, once for as long as its part is in use. It must hold nothing of a project. */
  fromAsset<T>(name: string, make: (bytes: Uint8Array) => Promise<T>): Promise<T>;
};

/**
 * Something that stores data between requests. A file named `subsystem.ts` exports one as `subsystem`, and it takes
 * part whenever that file's part of mini is loaded. Otherwise its saved bytes are carried along untouched.
 */
export type Subsystem = {
  /** Runs before any of the project's modules, its settings too. */
  prepare?(context: PrepareContext): Promise<void>;
  /** Runs after the settings and the models, and before the URLconf. `saved` is null on a fresh server. */
  start?(saved: Uint8Array | null): void;
  /** Runs after each request. Null says that nothing changed since `start` or the last call. */
  save?(): Uint8Array | null;
  /** Must change nothing. Lists from several subsystems are joined. */
  inspect?(): Partial<ServerState>;
  /** Frees what the garbage collector cannot. Runs before the next load, even if `start` never did. */
  stop?(): void;
};
