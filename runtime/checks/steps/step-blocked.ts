import type { Mismatch } from "../results";

/** The project did not give a step what it needs: a form, a link, a cookie, a value to capture. */
export class StepBlocked extends Error {
  override name = "StepBlocked";
  readonly mismatch: Mismatch;

  constructor(subject: string, expected: string, actual: string) {
    super(`Expected ${subject} ${expected}, but got ${actual}.`);
    this.mismatch = { subject, expected, actual };
  }
}
