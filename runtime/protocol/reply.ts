import type { ResponseHead, WireRequest, WireResponse } from "./http";
import type { Problem, SourceLocation } from "./problem";
import type { Trace } from "./trace";

export type LogEntry = {
  /** `print` is the learner's `print` or `console.log`; the others are logging levels. */
  level: "print" | "info" | "warning" | "error";
  text: string;
  /** Such as `django.request`. */
  logger?: string;
  source?: SourceLocation;
};

/** What an engine reports while it works, so that a stream is seen arriving and a stopped view keeps its output. */
export type EngineEvent =
  { type: "head"; head: ResponseHead } | { type: "chunk"; bytes: Uint8Array } | { type: "log"; entry: LogEntry };

export type ChunkArrival = { length: number; ms: number };

/** All that came of one request. */
export type Reply = {
  /** Null when the project could not load or the code had to be stopped; `problem` then says why. */
  response: WireResponse | null;
  /** Beside a response, this is the uncaught exception behind a 500 or a broken stream. */
  problem: Problem | null;
  /** How the body of a streaming response arrived; null for any other response. */
  chunks: ChunkArrival[] | null;
  trace: Trace | null;
  logs: LogEntry[];
  ms: number;
};

/** Carries a request to a server. It never rejects for a fault of the project or the engine: that is a `problem`. */
export type Transport = (request: WireRequest, onEvent?: (event: EngineEvent) => void) => Promise<Reply>;
