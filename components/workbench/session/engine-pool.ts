import type { EngineId, Project } from "@/runtime/protocol/project";
import type { Server } from "@/runtime/protocol/server";
import type { Connection } from "@/runtime/transport/connect";

export type LiveEngine = { server: Server; connection: Connection };

/** The servers of one tab, which outlive its lessons: for each engine, the learner's own and a spare for checks. */
export class EnginePool {
  private readonly lives = new Map<EngineId, LiveEngine>();
  private readonly spares = new Map<EngineId, { server: Server; free: Promise<unknown> }>();

  constructor(
    private readonly open: (engine: EngineId) => Server,
    private readonly connect: (server: Server) => Connection,
  ) {}

  live(engine: EngineId): LiveEngine {
    let live = this.lives.get(engine);
    if (!live) {
      const server = this.open(engine);
      live = { server, connection: this.connect(server) };
      this.lives.set(engine, live);
    }
    return live;
  }

  /** Gives `job` the spare server, cleared and holding `project`, once earlier jobs have ended. */
  withSpare<Result>(engine: EngineId, project: Project, job: (server: Server) => Promise<Result>): Promise<Result> {
    const spare = this.spare(engine);
    const result = spare.free.then(() => {
      spare.server.setProject(project);
      spare.server.clear();
      return job(spare.server);
    });
    spare.free = result.catch(() => {});
    return result;
  }

  /** A failure is left for the first job to report. */
  warmSpare(engine: EngineId): void {
    const { server } = this.spare(engine);
    if (server.status().phase === "idle") server.warm().catch(() => {});
  }

  private spare(engine: EngineId): { server: Server; free: Promise<unknown> } {
    const spare = this.spares.get(engine) ?? { server: this.open(engine), free: Promise.resolve() };
    this.spares.set(engine, spare);
    return spare;
  }
}
