import type { EngineGuest, GuestContext, Outcome } from "../../protocol/engine";
import type { ClockReading, WireRequest } from "../../protocol/http";
import { LIMITS } from "../../protocol/limits";
import type { Problem } from "../../protocol/problem";
import type { EngineEvent } from "../../protocol/reply";
import type { ServerState } from "../../protocol/state";
import { installBufferBudget } from "./buffer-budget";
import { installClock } from "./clock";
import { installConsole } from "./console";
import { Library } from "./framework";
import { rememberGlobals } from "./pristine-globals";
import { type Boot, locateModule, type Program, withNeeds } from "./program";
import { RunningProject } from "./running-project";
import { packSaved, type Saved, unpackSaved } from "./saved";
import { STACK_FRAMES } from "./source-map";
import { installTimers, watchStrayErrors } from "./timers";

export class MiniGuest implements EngineGuest<Boot, Program> {
  private library!: Library;
  private project!: RunningProject;
  private saved: Saved = new Map();
  private readonly foundMissing: string[] = [];
  private printed = 0;
  private readonly setClock = installClock();
  private readonly renewBufferBudget = installBufferBudget();
  private readonly cancelTimers = installTimers();
  private readonly restoreGlobals: () => boolean;
  /** Work that is done again repeats its events, and those that went out the first time are held back. */
  private events = { sent: 0, toSkip: 0 };

  constructor(private readonly context: GuestContext) {
    Error.stackTraceLimit = STACK_FRAMES;
    // Finding the line is most of the cost of printing, and past the limit the entry is dropped.
    installConsole((level, values) => this.project?.print(level, values, this.printed++ < LIMITS.logEntries));
    watchStrayErrors((error) => this.project?.reportStray(error));
    this.restoreGlobals = rememberGlobals();
  }

  async start({ catalog }: Boot): Promise<null> {
    this.library = new Library(catalog, this.context.readAsset);
    return null;
  }

  async load(program: Program, saved: Uint8Array | null, clock: ClockReading): Promise<Problem | null> {
    this.unload();
    this.begin(clock);
    this.library.receive(program.assets);
    this.saved = unpackSaved(saved);
    // What is stored stays in view, even if the code no longer uses it.
    const storing = [...this.saved.keys()].flatMap((id) => locateModule(this.library.catalog, id)?.part ?? []);
    const parts = withNeeds(this.library.catalog, [...program.parts, ...storing]);
    // What the last project turned out to need, the next edit of it will need too.
    this.library.keepOnly([...parts, ...this.foundMissing.splice(0)]);
    // The library has the assets now, and this message's copy of them need not be kept.
    return this.run({ ...program, assets: {} }, parts);
  }

  async handle(request: WireRequest): Promise<Outcome> {
    this.begin(request.clock);
    const outcome = await this.withAllParts(() => this.project.handle(request));
    const changed = this.project.save();
    for (const [id, bytes] of changed) this.saved.set(id, bytes);
    return { ...outcome, saved: changed.size > 0 ? packSaved(this.saved) : null };
  }

  async inspect(clock: ClockReading): Promise<ServerState> {
    this.begin(clock);
    return this.withAllParts(async () => this.project.inspect());
  }

  private begin(clock: ClockReading): void {
    this.setClock(clock);
    this.renewBufferBudget();
    this.printed = 0;
    this.events = { sent: 0, toSkip: 0 };
  }

  private emit = (event: EngineEvent): void => {
    if (this.project.framework.missingParts.size > 0) return;
    if (this.events.toSkip-- > 0) return;
    this.events.sent++;
    this.context.emit(event);
  };

  private unload(): void {
    const whole = this.restoreGlobals();
    this.cancelTimers();
    this.project?.stop();
    // The sandbox answers an error by starting a new worker.
    if (!whole) throw new Error("Earlier code changed a built-in object in a way that cannot be undone.");
  }

  private async run(program: Program, parts: string[]): Promise<Problem | null> {
    await this.library.fetch(parts);
    this.project = new RunningProject(this.library, program, parts, this.emit);
    const problem = await this.project.start(this.saved);
    if (this.project.framework.missingParts.size === 0) return problem;
    return this.runWithMissingParts(this.events.sent);
  }

  private runWithMissingParts(eventsToSkip: number): Promise<Problem | null> {
    const { framework, program } = this.project;
    this.unload();
    this.events.toSkip = eventsToSkip;
    this.foundMissing.push(...withNeeds(this.library.catalog, framework.missingParts));
    return this.run(program, withNeeds(this.library.catalog, [...framework.parts, ...framework.missingParts]));
  }

  /**
   * Synchronous code cannot wait for a download. When `work` reaches for a part that is not here, its result is
   * dropped, the project starts again from its stored data with that part, and `work` is done anew.
   */
  private async withAllParts<Result>(work: () => Promise<Result>): Promise<Result> {
    const attempt = work();
    await attempt.catch(() => {});
    const missing = [...this.project.framework.missingParts];
    if (missing.length === 0) return attempt;

    const { sent } = this.events;
    const text = `The project was restarted to load mini's ${missing.join(" and ")} part. Stored data is kept; variables start anew.`;
    this.context.emit({ type: "log", entry: { level: "info", text, logger: "mini" } });
    const quiet = Number.POSITIVE_INFINITY;
    const problem = await this.runWithMissingParts(quiet);
    if (problem) throw new Error(`${problem.name}: ${problem.message}`);
    this.events = { sent, toSkip: sent };
    return this.withAllParts(work);
  }
}
