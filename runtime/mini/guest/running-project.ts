import type { Outcome } from "../../protocol/engine";
import type { WireRequest } from "../../protocol/http";
import type { Problem } from "../../protocol/problem";
import type { EngineEvent, LogEntry } from "../../protocol/reply";
import type { ServerState } from "../../protocol/state";
import type * as application from "../core/handlers/wsgi-application";
import type { Bridge } from "../lifecycle/bridge";
import type * as printing from "../lifecycle/print-values";
import type { Subsystem } from "../lifecycle/subsystem-types";
import { Framework, type Library } from "./framework";
import { problemFor } from "./problems";
import type { Program } from "./program";
import { ProjectModules } from "./project-modules";
import type { Saved } from "./saved";
import { SourceMap } from "./source-map";

/** One load of a project, on an evaluation of mini that is all its own. */
export class RunningProject {
  readonly framework: Framework;
  private readonly sources: SourceMap;
  private readonly subsystems = new Map<string, Subsystem>();

  constructor(
    private readonly library: Library,
    readonly program: Program,
    parts: string[],
    private readonly emit: (event: EngineEvent) => void,
  ) {
    this.framework = new Framework(library, parts);
    this.sources = new SourceMap(program);
    const modules = new ProjectModules(program, this.framework, this.sources, library.catalog.typeNames);
    Object.assign(this.framework.require<{ bridge: Bridge }>("lifecycle/bridge").bridge, {
      files: program.files,
      findModule: (path) => modules.findDotted(path),
      framesOf: (error) => this.sources.framesOf(error),
      currentSource: () => this.sources.currentSource(),
      definitionOf: (value) => this.sources.definitionOf(value),
      log: (entry) => emit({ type: "log", entry }),
    } satisfies Bridge);
  }

  private get application(): typeof application {
    return this.framework.require("core/handlers/wsgi-application");
  }

  async start(saved: Saved): Promise<Problem | null> {
    for (const id of this.framework.subsystemIds()) {
      const { subsystem } = this.framework.require<{ subsystem: Subsystem }>(id);
      this.subsystems.set(id, subsystem);
      await subsystem.prepare?.(this.library);
    }
    const { configure, startServing } = this.application;
    try {
      configure();
      for (const [id, subsystem] of this.subsystems) subsystem.start?.(saved.get(id) ?? null);
      startServing();
      return null;
    } catch (error) {
      return this.problem("load", error);
    }
  }

  async handle(request: WireRequest): Promise<Omit<Outcome, "saved">> {
    const { failure, ...outcome } = await this.application.serve(request, this.emit);
    return { ...outcome, problem: failure ? await this.problem("exception", failure.error) : null };
  }

  /** What has changed since the last call. */
  save(): Saved {
    const changed: Saved = new Map();
    for (const [id, subsystem] of this.subsystems) {
      const bytes = subsystem.save?.();
      if (bytes) changed.set(id, bytes);
    }
    return changed;
  }

  inspect(): ServerState {
    const state = this.application.emptyState();
    for (const subsystem of this.subsystems.values()) {
      for (const [key, value] of Object.entries(subsystem.inspect?.() ?? {})) {
        const held = state[key as keyof ServerState];
        Object.assign(state, { [key]: Array.isArray(held) ? [...held, ...value] : value });
      }
    }
    return state;
  }

  print(level: LogEntry["level"], values: unknown[], withSource: boolean): void {
    const text = this.framework.require<typeof printing>("lifecycle/print-values").printValues(values);
    this.emit({ type: "log", entry: { level, text, source: withSource ? this.sources.currentSource() : undefined } });
  }

  reportStray(error: unknown): void {
    const frame = this.sources.framesOf(error).find(({ learner }) => learner);
    const source = frame && { file: frame.file, line: frame.line, column: frame.column };
    const what = this.framework.require<typeof printing>("lifecycle/print-values").printValues([error]);
    const text = `Nothing caught this, in a timer or in a promise that nobody awaits: ${what}`;
    this.emit({ type: "log", entry: { level: "error", text, source } });
  }

  stop(): void {
    for (const subsystem of this.subsystems.values()) subsystem.stop?.();
  }

  private problem(kind: Problem["kind"], error: unknown): Promise<Problem> {
    const { sources, library, program, application } = this;
    return problemFor(kind, error, { sources, library, program, application });
  }
}
