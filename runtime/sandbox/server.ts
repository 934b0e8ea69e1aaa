import * as z from "zod/mini";
import type { EngineHost, HostContext, Scaffold } from "../protocol/engine";
import type { ClockReading, WireRequest } from "../protocol/http";
import { LIMITS, megabytes } from "../protocol/limits";
import type { Problem } from "../protocol/problem";
import { type EngineId, filesFor, LANGUAGE_NAMES, LANGUAGE_OF, type Project } from "../protocol/project";
import type { EngineEvent, Reply } from "../protocol/reply";
import { outcomeSchema, problemSchema, scaffoldSchema, serverStateSchema } from "../protocol/schemas";
import type { Server, ServerStatus } from "../protocol/server";
import type { ServerState } from "../protocol/state";
import { engineFailed, Failure, problemOf, stopped } from "./failure";
import type { GuestLink } from "./guest-link";
import { launch, type Platform } from "./launch";
import { refusalOf, sameProject } from "./project-checks";
import { ReplyBuilder } from "./reply-builder";

export type TimeLimits = { requestMs: number; loadMs: number };

/** Stored data, from one `clear` to the next. */
type Storage = { saved: Uint8Array | null };
/** What a call is meant for, fixed when it is made: a later edit must not reach a request that waits its turn. */
type Target = { project: Project; storage: Storage; failure?: Failure; preparing?: Promise<unknown> };

export class SandboxServer implements Server {
  private target: Target = { project: { files: [] }, storage: { saved: null } };
  private loaded: Target | null = null;
  private link: GuestLink | null = null;
  private linkHasLoaded = false;
  private queue: Promise<unknown> = Promise.resolve();
  /** What modules printed as they loaded, shown with the next request. */
  private loadOutput: EngineEvent[] = [];
  private current: ServerStatus = { phase: "idle" };
  private readonly listeners = new Set<(status: ServerStatus) => void>();
  private disposed = false;

  constructor(
    readonly engine: EngineId,
    private readonly platform: Platform,
    private readonly limits: TimeLimits = LIMITS,
  ) {}

  setProject(project: Project): void {
    const own = this.ownFiles(project);
    if (!sameProject(own, this.target.project)) this.target = { project: own, storage: this.target.storage };
  }

  clear(): void {
    this.target = { project: this.target.project, storage: { saved: null } };
  }

  async warm(): Promise<void> {
    // A failure shows in the status.
    await this.inTurn(() => this.started()).catch(() => {});
  }

  prepare(): void {
    const { target } = this;
    if (this.loaded === target || target.failure || target.preparing || this.current.phase === "idle") return;
    // While the engine starts, the status is about that. The call that follows reports a failure.
    target.preparing = this.prepared(target.project, this.current.phase === "ready" ? {} : { onDownload() {} });
    target.preparing.catch(() => {});
  }

  load(clock: ClockReading): Promise<Problem | null> {
    const { target } = this;
    this.prepare();
    return this.inTurn(() => this.loadedWith(target, clock)).then(() => null, problemOf);
  }

  handle = (request: WireRequest, onEvent?: (event: EngineEvent) => void): Promise<Reply> => {
    const { target } = this;
    const reply = new ReplyBuilder(request.method, onEvent);
    return this.inTurn(() => this.answer(target, request, reply)).catch((error) => reply.fail(problemOf(error)));
  };

  inspect(clock: ClockReading): Promise<ServerState | null> {
    const { target } = this;
    return this.inTurn(async () => {
      const link = await this.loadedWith(target, clock);
      return link.call({ method: "inspect", args: [clock], result: serverStateSchema, ...this.loadLimit() });
    }).catch(() => null);
  }

  async diagnose(project: Project): Promise<Problem[]> {
    const own = this.ownFiles(project);
    try {
      const { host, context } = await this.surroundings();
      if (host.diagnose) return await host.diagnose(own, { ...context, onDownload: () => {} });
      return await this.inTurn(async () => {
        const link = await this.started();
        return link.call({ method: "diagnose", args: [own], result: z.array(problemSchema), ...this.loadLimit() });
      });
    } catch {
      // Nobody asked for this but the editor. The same fault is reported when the learner sends a request.
      return [];
    }
  }

  scaffold(clock: ClockReading): Promise<Scaffold> {
    const { project } = this.target;
    return this.inTurn(async () => {
      const refusal = refusalOf(project);
      if (refusal) throw new Failure(refusal);
      const link = await this.started();
      this.loaded = null;
      this.linkHasLoaded = true;
      return link.call({ method: "scaffold", args: [project, clock], result: scaffoldSchema, ...this.loadLimit() });
    });
  }

  status(): ServerStatus {
    return this.current;
  }

  onStatus(listener: (status: ServerStatus) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  dispose(): void {
    this.disposed = true;
    this.link?.kill(engineFailed("The server was closed."));
  }

  private ownFiles(project: Project): Project {
    return { files: filesFor(project.files, LANGUAGE_OF[this.engine]) };
  }

  private inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(job);
    this.queue = result.catch(() => {});
    return result;
  }

  private setStatus(status: ServerStatus): void {
    if (status.phase === "ready" && this.current.phase === "ready") return;
    this.current = status;
    for (const listener of this.listeners) listener(status);
  }

  private async surroundings(): Promise<{ host: EngineHost; context: HostContext }> {
    const [host, assets] = await Promise.all([this.platform.host(this.engine), this.platform.assets()]);
    if (!assets.has(host.guestAsset)) {
      throw engineFailed(`This build has no ${LANGUAGE_NAMES[LANGUAGE_OF[this.engine]]} engine.`, host.whenMissing);
    }
    const onDownload = (loadedBytes: number, totalBytes: number): void =>
      this.setStatus({ phase: "downloading", loadedBytes, totalBytes });
    return { host, context: { assets, cache: this.platform.cache, onDownload } };
  }

  private async started(): Promise<GuestLink> {
    if (this.link?.alive) return this.link;
    if (this.disposed) throw engineFailed("The server was closed.");
    this.loaded = null;
    this.linkHasLoaded = false;
    this.setStatus({ phase: "starting" });
    let failed = false;
    try {
      this.platform.prepareIsolate?.();
      const { host, context } = await this.surroundings();
      // One download can fail while others run on, and their progress must not hide the failure.
      const onDownload = (loaded: number, total: number): void => void (failed || context.onDownload(loaded, total));
      const link = await launch(this.platform.startIsolate, host, { ...context, onDownload }, (starting) => {
        this.link = starting;
        if (this.disposed) this.dispose();
        this.setStatus({ phase: "starting" });
      });
      this.setStatus({ phase: "ready" });
      return link;
    } catch (error) {
      failed = true;
      this.setStatus({ phase: "failed", problem: problemOf(error) });
      throw error;
    }
  }

  private async prepared(project: Project, changes?: Partial<HostContext>): Promise<unknown> {
    const refusal = refusalOf(project);
    if (refusal) throw new Failure(refusal);
    const { host, context } = await this.surroundings();
    const result = await host.prepare(project, { ...context, ...changes });
    if ("problem" in result) throw new Failure(result.problem);
    return result.program;
  }

  private async loadedWith(target: Target, clock: ClockReading): Promise<GuestLink> {
    if (target.failure) throw target.failure;
    if (this.loaded === target && this.link?.alive) return this.link;
    const used = this.link?.alive && this.linkHasLoaded;
    this.loaded = null;
    this.loadOutput = [];
    try {
      const starting = this.started();
      target.preparing ??= this.prepared(target.project);
      const [link, program] = await Promise.allSettled([starting, target.preparing]);
      if (link.status === "rejected") throw link.reason;
      this.setStatus({ phase: "ready" });
      if (program.status === "rejected") throw program.reason;
      this.linkHasLoaded = true;
      const problem = await link.value.call({
        method: "load",
        args: [program.value, target.storage.saved, clock],
        result: z.nullable(problemSchema),
        onEvent: (event) => void (event.type === "log" && this.loadOutput.push(event)),
        ...this.loadLimit(),
      });
      if (problem) throw new Failure(problem);
      this.loaded = target;
      return link.value;
    } catch (error) {
      // Earlier code may have spoilt the worker beyond repair, say by freezing a prototype. A new one is clean.
      if (used && !this.link?.alive && problemOf(error).kind === "engine") {
        target.preparing = undefined;
        return await this.loadedWith(target, clock);
      }
      // The same code would fail the same way, perhaps after a long wait. A fault of the engine may pass.
      if (error instanceof Failure && error.problem.kind !== "engine") target.failure = error;
      throw error;
    } finally {
      target.preparing = undefined;
    }
  }

  private loadLimit(): { limitMs: number; whenLate(): Failure } {
    const limitMs = this.limits.loadMs;
    const message = `The project did not finish loading within ${limitMs / 1000} seconds, so it was stopped.`;
    return { limitMs, whenLate: () => stopped(message, "Look for a loop that never ends, outside any function.") };
  }

  private async answer(target: Target, request: WireRequest, reply: ReplyBuilder): Promise<Reply> {
    if (request.body.length > LIMITS.requestBytes) {
      const sizes = `${megabytes(request.body.length)}, and the limit is ${megabytes(LIMITS.requestBytes)}`;
      throw stopped(`The request's body is ${sizes}.`, "Send a smaller one.");
    }
    const link = await this.loadedWith(target, request.clock).finally(() => {
      for (const event of this.loadOutput.splice(0)) reply.add(event);
    });
    reply.startTiming();
    const outcome = await link.call({
      method: "handle",
      args: [request],
      result: outcomeSchema,
      onEvent: (event) => reply.add(event),
      limitMs: this.limits.requestMs,
      whenLate: () =>
        stopped(
          `The view did not finish within ${this.limits.requestMs / 1000} seconds, so it was stopped.`,
          "Look for a loop that never ends, or a wait for something that never comes. The next request starts afresh.",
        ),
    });
    if (outcome.saved && outcome.saved.length > LIMITS.storedBytes) {
      // The next call loads the project again, with what was stored before.
      this.loaded = null;
      throw stopped(
        `The server's stored data grew past ${megabytes(LIMITS.storedBytes)}, so this request's changes were dropped.`,
        "Store less, or clear the server's data.",
      );
    }
    if (outcome.saved) target.storage.saved = outcome.saved;
    return reply.finish(outcome);
  }
}
