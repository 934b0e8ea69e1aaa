import type { ClockReading, WireRequest } from "./http";
import type { Problem } from "./problem";
import type { EngineId, Project, TextFile } from "./project";
import type { EngineEvent } from "./reply";
import type { ServerState } from "./state";
import type { Trace } from "./trace";

/** Built files, known by a stable name such as `mini/guest.js`. */
export interface Assets {
  has(name: string): boolean;
  /** In bytes, once any transfer compression is undone. */
  size(name: string): number;
  /** `onBytes` is told how many bytes have arrived so far. */
  read(name: string, onBytes?: (loaded: number) => void): Promise<Uint8Array>;
  /** A URL in a browser, a file's path in Node. */
  locate(name: string): string;
}

/** Keeps what is costly to make across visits. It may forget, and never rejects. */
export interface ByteCache {
  get(key: string): Promise<Uint8Array | null>;
  put(key: string, bytes: Uint8Array): Promise<void>;
}

export type HostContext = {
  assets: Assets;
  cache?: ByteCache;
  onDownload(loadedBytes: number, totalBytes: number): void;
};

/** The half of an engine that stays outside the sandbox. It never runs the learner's code. */
export interface EngineHost<Boot = unknown, Program = unknown> {
  readonly id: EngineId;
  /** The asset that runs in the sandbox: one script that calls `serveEngine`. */
  readonly guestAsset: string;
  /** What to install when this build lacks `guestAsset`. */
  readonly whenMissing: string;
  /** Gathers what a new worker needs. The result is cloned into it. */
  boot(context: HostContext): Promise<Boot>;
  /** Turns a project into what the guest loads, with any further assets that this project needs. */
  prepare(project: Project, context: HostContext): Promise<{ program: Program } | { problem: Problem }>;
  /** Syntax errors, where they can be found outside the sandbox. Otherwise the guest is asked. */
  diagnose?(project: Project, context: HostContext): Promise<Problem[]>;
}

export type GuestContext = {
  emit(event: EngineEvent): void;
  /** Asks the host for one of this engine's own assets, for a need that shows only while the project runs. */
  readAsset(name: string): Promise<Uint8Array>;
};

export type Outcome = {
  trace: Trace;
  /** The uncaught exception behind a 500 or a broken stream. */
  problem: Problem | null;
  streaming: boolean;
  /** Database, sessions, cache, files and outbox, in the engine's own format; null when nothing changed. */
  saved: Uint8Array | null;
};

/** What a project needs beside its own files to run on someone's computer. */
export type Scaffold = {
  /** By their paths from the folder that holds the project as `app/`. */
  files: TextFile[];
  /** Why there are no migrations among them. */
  problem: Problem | null;
};

/** The half of an engine that runs in the sandbox. Calls come one at a time. */
export interface EngineGuest<Boot = unknown, Program = unknown> {
  start(boot: Boot): Promise<null>;
  /**
   * Starts the project anew. Nothing of an earlier load remains but `saved`, the latest `Outcome.saved`;
   * with null, the server holds only the project's starting rows.
   */
  load(program: Program, saved: Uint8Array | null, clock: ClockReading): Promise<Problem | null>;
  /** Emits one `head`, then the body as `chunk`s. The host drops the body where HTTP has none (HEAD, 204, 304). */
  handle(request: WireRequest): Promise<Outcome>;
  /** Changes nothing. */
  inspect(clock: ClockReading): Promise<ServerState>;
  /** Syntax errors, found without running anything. */
  diagnose?(project: Project): Promise<Problem[]>;
  /** Leaves no project loaded. */
  scaffold?(project: Project, clock: ClockReading): Promise<Scaffold>;
}

export type GuestFactory<Boot, Program> = (context: GuestContext) => EngineGuest<Boot, Program>;

/** The guest script's last act. The sandbox defines the global before it evaluates the script. */
export function serveEngine<Boot, Program>(factory: GuestFactory<Boot, Program>): void {
  (globalThis as unknown as { registerEngine(factory: GuestFactory<Boot, Program>): void }).registerEngine(factory);
}
