import type { ClockReading } from "../protocol/http";
import { RequestError } from "./request-error";

/** Python's dates end with the year 9999, and a session's expiry must still fit. */
const LATEST = Date.UTC(9990, 0, 1);

/** The time that every jar and the engine see. It runs with real time, unless it is given a moment to stand at. */
export class Clock {
  private offsetMs = 0;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly frozenAt?: number) {}

  now(): number {
    return (this.frozenAt ?? Date.now()) + this.offsetMs;
  }

  read(): ClockReading {
    return { now: this.now(), frozen: this.frozenAt !== undefined };
  }

  offsetSeconds(): number {
    return this.offsetMs / 1000;
  }

  advance(seconds: number): void {
    const target = this.now() + seconds * 1000;
    if (!(target >= 0 && target <= LATEST)) {
      throw new RequestError("The clock can only be set to a time between the years 1970 and 9990.");
    }
    this.setOffset(this.offsetMs + Math.round(seconds * 1000));
  }

  moveTo(time: number): void {
    this.advance((time - this.now()) / 1000);
  }

  reset(): void {
    this.setOffset(0);
  }

  onMove(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private setOffset(offsetMs: number): void {
    this.offsetMs = offsetMs;
    for (const listener of this.listeners) listener();
  }
}
