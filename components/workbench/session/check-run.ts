import { createStore, type StoreApi } from "zustand/vanilla";
import type { CheckResult } from "@/runtime/checks/results";
import type { CheckSuite } from "@/runtime/checks/schema";
import type { EngineId, ProjectFile } from "@/runtime/protocol/project";
import type { EnginePool } from "./engine-pool";

export type CheckRunState = {
  phase: "idle" | "running" | "done" | "broken";
  results: CheckResult[];
  /** The code that `results` are about. */
  files: ProjectFile[];
  /** Why the checks themselves could not run. */
  error: string | null;
};

/** Runs an exercise's checks on the spare server. A new run ends the one before it, whose results are dropped. */
export class CheckRun {
  readonly store: StoreApi<CheckRunState> = createStore<CheckRunState>(() => ({
    phase: "idle",
    results: [],
    files: [],
    error: null,
  }));
  private controller = new AbortController();

  constructor(
    private readonly pool: EnginePool,
    private readonly engine: EngineId,
  ) {}

  /** Null when the run was overtaken or broke. */
  async run(suite: CheckSuite, files: ProjectFile[]): Promise<CheckResult[] | null> {
    this.stop();
    const { signal } = this.controller;
    this.store.setState({ phase: "running", results: [], files, error: null });
    const onResult = (result: CheckResult): void => {
      if (!signal.aborted) this.store.setState(({ results }) => ({ results: [...results, result] }));
    };
    try {
      const { runChecks } = await import("@/runtime/checks/run-checks");
      const results = await this.pool.withSpare(this.engine, { files }, (server) =>
        runChecks(suite, { files }, server, { signal, onResult }),
      );
      if (signal.aborted) return null;
      this.store.setState({ phase: "done", results });
      return results;
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      if (!signal.aborted) this.store.setState({ phase: "broken", error: message });
      return null;
    }
  }

  stop(): void {
    this.controller.abort();
    this.controller = new AbortController();
  }
}
