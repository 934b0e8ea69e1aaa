import { createStore, type StoreApi } from "zustand/vanilla";
import { createInspectorStore, type InspectorStore } from "@/components/inspector/store/store";
import type { CourseProgress } from "@/progress/course-progress";
import type { Work } from "@/progress/work";
import type { WorkShelf } from "@/progress/work-shelf";
import type { CheckResult } from "@/runtime/checks/results";
import type { Problem, SourceLocation } from "@/runtime/protocol/problem";
import { ENGINE_OF, filesFor, type Language, type ProjectFile } from "@/runtime/protocol/project";
import type { ServerStatus } from "@/runtime/protocol/server";
import { firstFile, type View, type WorkbenchSpec } from "../spec";
import { CheckRun } from "./check-run";
import type { EnginePool, LiveEngine } from "./engine-pool";
import { Marks, markOf } from "./marks";
import { playUnseen, singleAnswer, type Verdict } from "./prediction";

export type SessionState = {
  /** The file that the editor shows. Empty when the project has none. */
  path: string;
  /** A line for the editor to scroll to. The editor clears it when it has. */
  reveal: { line: number; focus: boolean } | null;
  engine: ServerStatus;
};

export type Surroundings = { pool: EnginePool; shelf: WorkShelf; progress: CourseProgress; showView(view: View): void };

let sessionsOpened = 0;

/** One page in one language: its code, its requests and its checks. */
export class Session {
  readonly serial = ++sessionsOpened;
  readonly store: StoreApi<SessionState>;
  readonly work: Work;
  readonly marks: Marks;
  readonly checks: CheckRun;
  readonly inspector: InspectorStore;
  private readonly live: LiveEngine;
  private readonly subscriptions: (() => void)[];
  /** The code of the newest request. */
  private sent: ProjectFile[] = [];
  private closed = false;

  constructor(
    readonly spec: WorkbenchSpec,
    readonly language: Language,
    private readonly around: Surroundings,
  ) {
    this.live = around.pool.live(ENGINE_OF[language]);
    const { server, connection } = this.live;
    this.work = around.shelf.open(spec.id, language, filesFor(spec.starter.files, language));
    this.store = createStore<SessionState>(() => ({ path: this.firstPath(), reveal: null, engine: server.status() }));
    this.marks = new Marks(async () => (server.status().phase === "ready" ? server.diagnose(this.project()) : []));
    this.checks = new CheckRun(around.pool, server.engine);
    this.inspector = createInspectorStore({
      backend: async () => {
        if (this.closed) throw new Error("This page has been left.");
        this.sent = this.work.files;
        server.setProject(this.project());
        return { server, send: connection.send, project: this.project() };
      },
      openSource: (location) => this.openSource(location),
      markProblem: (problem) => this.markProblem(problem, this.sent),
    });
    this.inspector.reset(spec.request);
    this.inspector.setRoute(connection.route());
    this.subscriptions = [
      connection.onRoute((route) => this.inspector.setRoute(route)),
      server.onStatus((status) => this.engineChanged(status)),
      around.shelf.storage.watch(() => this.work.sync()),
      this.work.store.subscribe(({ files }, before) => files !== before.files && this.filesChanged(files)),
    ];
    server.setProject(this.project());
    server.clear();
    this.startEngine();
    if (this.work.files !== this.work.starter) this.marks.lookAfterPause();
  }

  startEngine(): void {
    const { server } = this.live;
    // A lesson's own starter is loaded while the page is drawn. Anyone else's code runs only when it is asked to.
    const isOurs = !this.spec.freeForm && this.work.files === this.work.starter;
    void (isOurs ? server.load({ now: Date.now(), frozen: false }) : server.warm());
  }

  open(path: string): void {
    this.store.setState({ path, reveal: null });
  }

  openSource({ file, line }: SourceLocation): void {
    if (!this.work.files.some(({ path }) => path === file)) return;
    this.around.showView("code");
    this.store.setState({ path: file, reveal: { line, focus: true } });
  }

  send(): Promise<void> {
    this.around.showView("result");
    return this.inspector.send();
  }

  async check(): Promise<void> {
    if (!this.spec.exercise) return;
    const { files } = this.work;
    this.around.showView("lesson");
    const results = await this.checks.run(this.spec.exercise.checks, files);
    if (!results) return;
    const failure = results.find((result) => result.failure)?.failure;
    this.markProblem(failure?.problem ?? null, files);
    if (!failure) this.around.progress.record(this.spec.id, { passed: { [this.language]: Date.now() } });
  }

  inspectCheck({ exchanges, title, failure }: CheckResult): void {
    this.around.showView("result");
    this.inspector.showExchanges(exchanges, title, failure?.exchangeId);
  }

  /** Plays a prediction's requests, and says which choice came true. Null when the page was left meanwhile. */
  async predict(name: string): Promise<Verdict | null> {
    const demos = this.spec.demos ?? {};
    const soFar = Object.values(demos).slice(0, Object.keys(demos).indexOf(name) + 1);
    const demo = soFar.at(-1);
    if (!demo) return null;
    try {
      const played = await this.inspector.playDemo(demo);
      if (this.closed) return null;
      const answer = played && singleAnswer(played);
      if (answer !== null) return { answer, judgedOn: "live" };
      const starter = { files: this.work.starter };
      const { engine } = this.live.server;
      const onStarter = await this.around.pool.withSpare(engine, starter, (spare) => playUnseen(soFar, starter, spare));
      return { answer: onStarter, judgedOn: "starter" };
    } catch {
      return { answer: null, judgedOn: "live" };
    }
  }

  close(): void {
    this.closed = true;
    for (const unsubscribe of this.subscriptions) unsubscribe();
    this.inspector.reset(this.spec.request);
    this.checks.stop();
    this.marks.stop();
  }

  private project(): { files: ProjectFile[] } {
    return { files: this.work.files };
  }

  private firstPath(): string {
    return firstFile(this.work.files, this.spec.open, this.language)?.path ?? "";
  }

  private filesChanged(files: ProjectFile[]): void {
    if (!files.some(({ path }) => path === this.store.getState().path)) this.open(this.firstPath());
    this.marks.codeChanged();
    // Whoever edits an exercise will soon check it.
    const { server } = this.live;
    if (this.spec.exercise && server.status().phase === "ready") this.around.pool.warmSpare(server.engine);
  }

  private engineChanged(engine: ServerStatus): void {
    this.store.setState({ engine });
    if (engine.phase === "ready" && this.work.files !== this.work.starter) this.marks.lookAfterPause();
  }

  /** `about` is the code that had the problem. Once that has changed, its line numbers mean nothing. */
  private markProblem(problem: Problem | null, about: ProjectFile[]): void {
    if (about !== this.work.files) return;
    const run = problem && markOf(problem, "run");
    if (run !== this.marks.store.getState().run) this.marks.store.setState({ run });
    if (run && about.some(({ path }) => path === run.file)) {
      this.store.setState({ path: run.file, reveal: { line: run.line, focus: false } });
    }
  }
}
