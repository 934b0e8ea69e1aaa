import type { Problem } from "../protocol/problem";

/** Ends a call to a sandbox. The server hands the problem to its caller as data. */
export class Failure extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function stopped(message: string, advice: string): Failure {
  return new Failure({ kind: "stopped", name: "Stopped", message, advice });
}

export function engineFailed(
  message: string,
  advice = "Your work is kept. Try again: the engine starts anew.",
): Failure {
  return new Failure({ kind: "engine", name: "EngineError", message, advice });
}

export function engineDied(cause: string): Failure {
  return engineFailed(`The engine stopped: ${cause}`);
}

export function outOfMemory(what: string): Failure {
  return stopped(
    `${what}, so it was stopped.`,
    "Look for something that grows without end. Your work is kept, and the next request starts afresh.",
  );
}

export function problemOf(error: unknown): Problem {
  if (error instanceof Failure) return error.problem;
  return engineFailed(error instanceof Error ? error.message : String(error)).problem;
}
