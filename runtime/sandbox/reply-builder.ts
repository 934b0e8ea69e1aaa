import { concatBytes } from "../protocol/bytes";
import type { Outcome } from "../protocol/engine";
import type { ResponseHead } from "../protocol/http";
import { LIMITS, megabytes } from "../protocol/limits";
import type { Problem } from "../protocol/problem";
import type { ChunkArrival, EngineEvent, LogEntry, Reply } from "../protocol/reply";
import { engineFailed, stopped } from "./failure";
import { LogBudget } from "./log-budget";

const ENDLESS_STREAM = "If it is a stream, check that its loop ends.";

function checkSize({ reason, headers }: ResponseHead): void {
  const bytes = headers.reduce((sum, [name, value]) => sum + `${name}: ${value}\r\n`.length, reason.length);
  if (bytes <= LIMITS.responseHeadBytes) return;
  throw stopped(
    `The response's headers are larger than ${LIMITS.responseHeadBytes / 1024} KB, so it was stopped.`,
    "A browser refuses such a response. Put the data in the body.",
  );
}

/** Gathers one request's events into its reply, and holds them to the limits. */
export class ReplyBuilder {
  private head: ResponseHead | null = null;
  private readonly parts: Uint8Array[] = [];
  private readonly chunks: ChunkArrival[] = [];
  private readonly logs: LogEntry[] = [];
  private readonly budget = new LogBudget();
  private chunkCount = 0;
  private byteCount = 0;
  private began = performance.now();

  constructor(
    private readonly method: string,
    private readonly onEvent?: (event: EngineEvent) => void,
  ) {}

  /** Starting the engine and loading the project are not part of the request's time. */
  startTiming(): void {
    this.began = performance.now();
  }

  add(event: EngineEvent): void {
    if (event.type === "log") {
      for (const entry of this.budget.admit(event.entry)) {
        this.logs.push(entry);
        this.onEvent?.({ type: "log", entry });
      }
    } else if (event.type === "head") {
      if (this.head) throw engineFailed("The engine answered twice.");
      checkSize(event.head);
      this.head = event.head;
      this.onEvent?.(event);
    } else {
      this.count(event.bytes);
      if (!this.carriesBody()) return;
      this.parts.push(event.bytes);
      this.chunks.push({ length: event.bytes.length, ms: this.elapsed() });
      this.onEvent?.(event);
    }
  }

  finish({ problem, streaming, trace }: Outcome): Reply {
    if (!this.head) return { ...this.fail(problem ?? engineFailed("The engine gave no response.").problem), trace };
    const response = { ...this.head, body: concatBytes(this.parts) };
    return { response, problem, chunks: streaming ? this.chunks : null, trace, logs: this.logs, ms: this.elapsed() };
  }

  fail(problem: Problem): Reply {
    return { response: null, problem, chunks: null, trace: null, logs: this.logs, ms: this.elapsed() };
  }

  private count(bytes: Uint8Array): void {
    this.chunkCount += 1;
    this.byteCount += bytes.length;
    if (this.byteCount > LIMITS.responseBytes) {
      throw stopped(`The response grew past ${megabytes(LIMITS.responseBytes)}, so it was stopped.`, ENDLESS_STREAM);
    }
    if (this.chunkCount > LIMITS.responseChunks) {
      throw stopped(`The response had more than ${LIMITS.responseChunks} chunks, so it was stopped.`, ENDLESS_STREAM);
    }
  }

  /** Dropping such a body is the web server's job, not Django's (RFC 9110, section 6.4.1). */
  private carriesBody(): boolean {
    const status = this.head?.status ?? 0;
    return this.method !== "HEAD" && status >= 200 && status !== 204 && status !== 304;
  }

  private elapsed(): number {
    return performance.now() - this.began;
  }
}
