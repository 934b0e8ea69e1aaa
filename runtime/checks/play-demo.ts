import { AuthoringError } from "./authoring-error";
import { Player, type Stage } from "./player";
import type { DemoResult, Failure } from "./results";
import type { Demo } from "./schema";

/** Plays every step on the stage as it is, even after one fails: the learner may have changed the code. */
export async function playDemo({ steps, choices = [] }: Demo, stage: Stage): Promise<DemoResult> {
  const player = new Player(stage, new Map());
  const failures: Failure[] = [];
  for (const [index, step] of steps.entries()) {
    // The choices say what the last step of a prediction may bring.
    const isPredicted = choices.length > 0 && index === steps.length - 1;
    const failure = await player.play(step, isPredicted ? "load" : "error-status");
    if (failure) failures.push(failure);
  }
  const holding: number[] = [];
  for (const [index, choice] of choices.entries()) {
    try {
      if ((await player.judge(choice.expect)).length === 0) holding.push(index);
    } catch (error) {
      if (!(error instanceof AuthoringError)) throw error;
      const place = { step: steps.length, sent: [], problem: null, exchangeId: null };
      failures.push({ kind: "authoring", message: error.message, mismatches: [], ...place });
    }
  }
  return { exchanges: player.exchanges, failures, holding };
}
