import { LIMITS } from "../../protocol/limits";
import type { SourceLocation } from "../../protocol/problem";
import type { SeenRequest, Trace, TraceStep } from "../../protocol/trace";
import { bridge } from "../lifecycle/bridge";

export type ParentStep = Extract<TraceStep, { steps: TraceStep[] }>;

type Recording = { trace: Trace; open: ParentStep[]; count: number };

let recording: Recording | null = null;

export function startRecording(): void {
  recording = { trace: { steps: [], seen: null, truncated: false }, open: [], count: 0 };
}

export function finishRecording(): Trace {
  const trace = recording?.trace ?? { steps: [], seen: null, truncated: false };
  recording = null;
  return trace;
}

/**
 * Adds the step that `make` returns to the innermost open one. Outside a request, or past the limit, `make` is not
 * called, so a loop of a million queries pays nothing for their description.
 */
export function record<Step extends TraceStep>(make: () => Step): Step | null {
  if (!recording) return null;
  const { trace, open } = recording;
  if (recording.count >= LIMITS.traceSteps) {
    trace.truncated = true;
    return null;
  }
  recording.count++;
  const step = unrecorded(make);
  (open.at(-1) ?? trace).steps.push(step);
  return step;
}

/** Later steps go inside `step`, until the returned function is called. */
export function enter(step: ParentStep): () => void {
  const open = recording?.open ?? [];
  open.push(step);
  return () => {
    // Two promises may end in either order, so the step need not be the last one.
    const index = open.lastIndexOf(step);
    if (index >= 0) open.splice(index, 1);
  };
}

/** Records a step that holds whatever `work` records. `work` may fill in the step, which is null when none is kept. */
export function recordAround<Step extends ParentStep, Result>(
  make: () => Step,
  work: (step: Step | null) => Result,
): Result {
  const step = record(make);
  if (!step) return work(null);
  const leave = enter(step);
  try {
    return work(step);
  } finally {
    leave();
  }
}

/** Runs `work` without a trace of it. */
export function unrecorded<Result>(work: () => Result): Result {
  const paused = recording;
  recording = null;
  try {
    return work();
  } finally {
    recording = paused;
  }
}

/** The steps that have begun and not ended, outermost first. */
export function openSteps(): readonly ParentStep[] {
  return recording?.open ?? [];
}

export function recordSeen(look: () => SeenRequest): void {
  if (recording && !recording.trace.seen) recording.trace.seen = unrecorded(look);
}

/** The learner's line that is running now. It reads the stack, so call it inside a `make`. */
export function currentSource(): SourceLocation | undefined {
  return bridge.currentSource();
}

/** `text`, cut to the length that a trace shows. */
export function clip(text: string): string {
  const limit = LIMITS.traceValueLength;
  if (text.length <= limit) return text;
  const characters = Array.from(text.slice(0, 2 * limit + 2));
  return characters.length <= limit ? text : `${characters.slice(0, limit - 1).join("")}…`;
}

/** The outermost steps so far. */
export function recordedSteps(): TraceStep[] {
  return recording?.trace.steps ?? [];
}
