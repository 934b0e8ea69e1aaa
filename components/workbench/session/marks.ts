import { createStore, type StoreApi } from "zustand/vanilla";
import type { Problem, SourceLocation } from "@/runtime/protocol/problem";

/** `slip` is a likely mistake that does not stop the code from parsing; `run` went wrong when the code ran. */
export type Mark = SourceLocation & { kind: "syntax" | "slip" | "run"; message: string };

export type MarksState = {
  found: Mark[];
  run: Mark | null;
  /** The line of the last edit, for as long as the caret stays on it. */
  typing: SourceLocation | null;
};

const PAUSE_MS = 700;

export function markOf({ location, name, message, advice }: Problem, kind: Mark["kind"]): Mark | null {
  const text = [`${name}: ${message}`, advice?.replaceAll("`", "")].filter(Boolean).join("\n");
  return location ? { ...location, kind, message: text } : null;
}

/** A half-typed line often breaks the parse only further down, so all from that line onwards is held back. */
export function visibleMarks({ found, run, typing }: MarksState): Mark[] {
  const settled = found.filter(({ file, line }) => file !== typing?.file || line < typing.line);
  return run ? [run, ...settled.filter(({ file, line }) => file !== run.file || line !== run.line)] : settled;
}

/** What the editor underlines. It looks only once typing has paused. */
export class Marks {
  readonly store: StoreApi<MarksState> = createStore<MarksState>(() => ({ found: [], run: null, typing: null }));
  /** Set by an editor that knows the language. Asked only when the project parses. */
  findSlips: (() => Promise<Mark[]>) | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private round = 0;

  constructor(private readonly diagnose: () => Promise<Problem[]>) {}

  codeChanged(): void {
    this.store.setState({ found: [], run: null });
    this.lookAfterPause();
  }

  typedAt(place: SourceLocation): void {
    this.store.setState({ typing: place });
  }

  /** Null when the editor has lost the focus. */
  caretAt(place: SourceLocation | null): void {
    const { typing } = this.store.getState();
    if (typing && (typing.file !== place?.file || typing.line !== place.line)) this.store.setState({ typing: null });
  }

  lookAfterPause(): void {
    this.stop();
    // An engine that cannot look says why on the next Send.
    this.timer = setTimeout(() => this.look().catch(() => {}), PAUSE_MS);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.round++;
  }

  private async look(): Promise<void> {
    const round = this.round;
    const errors = (await this.diagnose()).flatMap((problem) => markOf(problem, "syntax") ?? []);
    const found = errors.length > 0 ? errors : ((await this.findSlips?.()) ?? []);
    if (round === this.round) this.store.setState({ found });
  }
}
