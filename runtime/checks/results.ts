import type { Problem } from "../protocol/problem";
import type { Exchange } from "../visitor/types";

/** One expectation that did not hold. Backticks mark code. */
export type Mismatch = {
  /** Such as "the header `Location`". */
  subject: string;
  /** Completes "Expected <subject> …", such as "to be `200`". */
  expected: string;
  /** Completes "but got …". */
  actual: string;
};

export type Failure = {
  /**
   * `mismatch`: the answer was wrong. `crash`: the code raised or was stopped. `load`: the project or the engine
   * did not start. `authoring`: the check itself is at fault.
   */
  kind: "mismatch" | "crash" | "load" | "authoring";
  /** Counted from 1. */
  step: number;
  /** What was done, one line for each action, ending with the one that failed: "GET /cart/", "wait 60 seconds". */
  sent: string[];
  /** What was expected and what came back, in whole sentences, one on each line. Backticks mark code. */
  message: string;
  mismatches: Mismatch[];
  /** The step's own `message`, with which `message` begins. */
  note?: string;
  /** With the learner's file and line, to mark in the editor. */
  problem: Problem | null;
  /** The exchange to open in the inspector. */
  exchangeId: number | null;
};

export type CheckResult = {
  title: string;
  stage: string | null;
  /** Null when the check passed. */
  failure: Failure | null;
  /** The foreseen mistake whose symptom was seen, with its message in the engine's language. Show it first. */
  mistake: { name: string; message: string } | null;
  /** For authors: the check's other foreseen mistakes, each with how the failure differs from its symptom. */
  unseen: Record<string, string>;
  exchanges: Exchange[];
};

export type DemoResult = {
  exchanges: Exchange[];
  failures: Failure[];
  /** The indexes of the choices whose `expect` holds after the last step. */
  holding: number[];
};
