import type { ClockReading } from "../protocol/http";
import type { Problem } from "../protocol/problem";
import type { ServerState } from "../protocol/state";
import type { Exchange } from "../visitor/types";
import type { Visitor } from "../visitor/visitor";

/** All that expectations can look at after a step. */
export type Observation = {
  visitor: Visitor;
  /** The visitor's latest request and the redirects followed from it. */
  chain: Exchange[];
  clock: ClockReading;
  /** Fetched only for an expectation that needs it. Null when the project cannot be loaded. */
  state(): Promise<ServerState | null>;
};

export function problemOf(chain: Exchange[]): Problem | null {
  return chain.find(({ reply }) => reply.problem)?.reply.problem ?? null;
}

/** Whole seconds until a time, as `Max-Age` counts them. */
export function lifetimeOf(expires: number | null, now: number): number | null {
  return expires === null ? null : Math.round((expires - now) / 1000);
}
