import type { Scaffold } from "./engine";
import type { ClockReading } from "./http";
import type { Problem } from "./problem";
import type { EngineId, Project } from "./project";
import type { Transport } from "./reply";
import type { ServerState } from "./state";

export type ServerStatus =
  | { phase: "idle" }
  | { phase: "downloading"; loadedBytes: number; totalBytes: number }
  | { phase: "starting" }
  | { phase: "ready" }
  /** The next call tries again. */
  | { phase: "failed"; problem: Problem };

/** An engine in a sandbox, seen from outside. Calls are served in order; a stopped engine starts again by itself. */
export interface Server {
  readonly engine: EngineId;
  /** The code for later calls. Stored data stays. Giving the same files again changes nothing. */
  setProject(project: Project): void;
  /** Later calls meet a server that has stored nothing and whose modules have run anew. */
  clear(): void;
  /** Starts the engine ahead of need. */
  warm(): Promise<void>;
  /** Begins to compile the project and fetch what it needs, for a call that will follow. None of it is run. */
  prepare(): void;
  /** Loads the project now, and says why it cannot be loaded. */
  load(clock: ClockReading): Promise<Problem | null>;
  handle: Transport;
  /** Null when the project cannot be loaded. */
  inspect(clock: ClockReading): Promise<ServerState | null>;
  /** Syntax errors in any project, found without running it. */
  diagnose(project: Project): Promise<Problem[]>;
  /** For `django` only. Rejects when the engine cannot start, or has to be stopped. */
  scaffold(clock: ClockReading): Promise<Scaffold>;
  status(): ServerStatus;
  /** Returns the function that ends the subscription. */
  onStatus(listener: (status: ServerStatus) => void): () => void;
  dispose(): void;
}
