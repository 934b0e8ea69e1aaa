import type { Project } from "../protocol/project";
import type { Server } from "../protocol/server";
import type { Exchange } from "../visitor/types";
import { Player } from "./player";
import type { Failure } from "./results";
import type { Scenario } from "./schema";
import { freshStage } from "./stage";

/** Plays every step on a cleared server. A crash is no failure here: it is an exchange like any other. */
export async function playScenario(
  { now, steps }: Scenario,
  project: Project,
  server: Server,
): Promise<{ exchanges: Exchange[]; failures: Failure[] }> {
  const stage = freshStage(project, server, now === undefined ? undefined : Date.parse(now));
  // A plain scenario has nothing to name, and its `${` is just text to send.
  const hasVariables = steps.some((step) => step.capture ?? step.each ?? step.repeat);
  const player = new Player(stage, hasVariables ? new Map() : null);
  const failures: Failure[] = [];
  for (const step of steps) {
    const failure = await player.play(step, "load");
    if (failure) failures.push(failure);
  }
  return { exchanges: player.exchanges, failures };
}
