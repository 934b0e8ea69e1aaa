import { encodeUtf8 } from "../../protocol/bytes";
import type { EngineGuest, GuestContext, Outcome, Scaffold } from "../../protocol/engine";
import type { ClockReading, WireRequest } from "../../protocol/http";
import { LIMITS } from "../../protocol/limits";
import type { Problem } from "../../protocol/problem";
import { filesFor, isTextFile, languageOfPath, type Project } from "../../protocol/project";
import { REMOVED_APIS } from "../../protocol/removed-apis";
import type { EngineEvent } from "../../protocol/reply";
import type { ServerState } from "../../protocol/state";
import type { Boot } from "../boot";
import { Disk } from "./disk";
import type { Interpreter } from "./interpreter";
import { warmInterpreter } from "./warm-up";

const OPTIONS = {
  limits: LIMITS,
  removedApis: Object.fromEntries(Object.entries(REMOVED_APIS).map(([key, api]) => [key, api.advice.python])),
};

const STACK_OVERFLOW = {
  name: "RecursionError",
  message: "maximum recursion depth exceeded",
  advice: "A function or a template keeps calling itself, and nothing ends it.",
};

/** Recursion through C can fill the JavaScript engine's stack before it reaches Python's own limit. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}

export class DjangoEngine implements EngineGuest<Boot, Project> {
  private python!: Interpreter;
  private pristine!: Uint8Array;
  private disk!: Disk;
  private project: Project = { files: [] };
  private saved: Uint8Array | null = null;
  private headSent = false;

  constructor(private readonly context: GuestContext) {}

  async start(boot: Boot): Promise<null> {
    ({ python: this.python, pristine: this.pristine } = await warmInterpreter(boot));
    this.disk = new Disk(this.python.fs);
    // The file system stamps its files with this, and file sessions expire by those stamps.
    Date.now = () => Math.floor(this.python.clock.now());
    this.python.onEvent = ({ data, bytes }) => {
      const event = data as EngineEvent;
      this.headSent ||= event.type === "head";
      this.context.emit(event.type === "chunk" ? { type: "chunk", bytes } : event);
    };
    return null;
  }

  async load(project: Project, saved: Uint8Array | null, clock: ClockReading): Promise<Problem | null> {
    this.project = project;
    this.saved = saved;
    this.python.clock.set(clock);
    this.python.restoreMemory(this.pristine);
    this.disk.reset(project, saved);
    try {
      const problem = this.python.run<Problem | null>("roundtrip.commands.load", OPTIONS);
      // What loading made, it can make again, so it is no change to report.
      this.disk.save();
      return problem;
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      this.python.restoreMemory(this.pristine);
      return { kind: "load", ...STACK_OVERFLOW };
    }
  }

  async handle({ body, clock, ...request }: WireRequest): Promise<Outcome> {
    this.python.clock.set(clock);
    this.headSent = false;
    try {
      const outcome = this.python.run<Omit<Outcome, "saved">>("roundtrip.commands.handle", request, body);
      const saved = this.disk.save();
      this.saved = saved?.slice() ?? this.saved;
      return { ...outcome, saved };
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      return this.recoverFromOverflow(clock);
    }
  }

  async inspect(clock: ClockReading): Promise<ServerState> {
    this.python.clock.set(clock);
    return this.python.run("roundtrip.commands.inspect");
  }

  async diagnose(project: Project): Promise<Problem[]> {
    const modules = filesFor(project.files, "python").filter(
      (file) => isTextFile(file) && languageOfPath(file.path) === "python",
    );
    return this.python.run("roundtrip.commands.diagnose", modules);
  }

  async scaffold(project: Project, clock: ClockReading): Promise<Scaffold> {
    this.python.clock.set(clock);
    this.python.restoreMemory(this.pristine);
    this.disk.reset(project, null);
    return this.python.run("roundtrip.commands.scaffold", OPTIONS);
  }

  private async recoverFromOverflow(clock: ClockReading): Promise<Outcome> {
    const streaming = this.headSent;
    if (!streaming) {
      const headers: [string, string][] = [["Content-Type", "text/plain; charset=utf-8"]];
      this.context.emit({ type: "head", head: { status: 500, reason: "Internal Server Error", headers } });
      this.context.emit({ type: "chunk", bytes: encodeUtf8(`${STACK_OVERFLOW.name}: ${STACK_OVERFLOW.message}`) });
    }
    await this.load(this.project, this.saved, clock);
    const trace = { steps: [], seen: null, truncated: true };
    return { trace, problem: { kind: "exception", ...STACK_OVERFLOW }, streaming, saved: null };
  }
}
