import type { Project } from "../protocol/project";
import type { Server } from "../protocol/server";
import { AuthoringError } from "./authoring-error";
import { sentenceOf } from "./expect/wording";
import { drawInputs } from "./inputs/draw";
import type { Scope } from "./inputs/fill";
import { Random } from "./inputs/random";
import { Player } from "./player";
import type { CheckResult, Failure } from "./results";
import type { Check, CheckSuite, Mistake } from "./schema";
import { freshStage } from "./stage";

export type CheckOptions = {
  /** Decides every input. Without one, each run draws anew. */
  seed?: number;
  /** Ends the run before its next step, by throwing the signal's reason. */
  signal?: AbortSignal;
  onResult?(result: CheckResult, index: number): void;
};

export function isCheckOf(mistake: Mistake, check: Check): boolean {
  return mistake.check === check.id || mistake.check === check.title;
}

/** Runs every check, each on a cleared server with new visitors. */
export async function runChecks(
  suite: CheckSuite,
  project: Project,
  server: Server,
  { seed = Math.random(), signal, onResult }: CheckOptions = {},
): Promise<CheckResult[]> {
  const results: CheckResult[] = [];
  for (const [index, check] of suite.checks.entries()) {
    const result = await runCheck(suite, check, project, server, { seed, signal });
    results.push(result);
    onResult?.(result, index);
  }
  return results;
}

export async function runCheck(
  suite: CheckSuite,
  check: Check,
  project: Project,
  server: Server,
  { seed = Math.random(), signal }: CheckOptions = {},
): Promise<CheckResult> {
  signal?.throwIfAborted();
  const heading = { title: check.title, stage: check.stage ?? null };
  // A clock that stands still, on a whole second, makes lifetimes exact.
  const now = check.now ? Date.parse(check.now) : Math.floor(Date.now() / 1000) * 1000;
  let scope: Scope;
  try {
    const random = new Random(`${seed} ${check.title}`);
    scope = drawInputs({ ...suite.given, ...check.given }, random, new Map([["now", now / 1000]]));
  } catch (error) {
    if (!(error instanceof AuthoringError)) throw error;
    const place = { step: 1, sent: [], problem: null, exchangeId: null };
    const failure: Failure = { kind: "authoring", message: error.message, mismatches: [], ...place };
    return { ...heading, failure, mistake: null, unseen: {}, exchanges: [] };
  }

  const player = new Player(freshStage(project, server, now), scope);
  const foreseen = Object.entries(suite.mistakes ?? {}).filter(([, mistake]) => isCheckOf(mistake, check));
  const sightings = new Map<string, Sighting>();
  let failure: Failure | null = null;
  for (const [index, step] of check.steps.entries()) {
    signal?.throwIfAborted();
    failure = await player.play(step, "crash");
    for (const [name, mistake] of foreseen) {
      const isDue = mistake.step === undefined ? failure !== null : mistake.step === index + 1;
      if (isDue) sightings.set(name, await lookFor(mistake, player));
    }
    if (failure) break;
  }

  const result: CheckResult = { ...heading, failure, mistake: null, unseen: {}, exchanges: player.exchanges };
  for (const [name] of failure ? foreseen : []) {
    const { seen, message } = sightings.get(name) ?? { seen: false, message: "The check failed before its `step`." };
    if (seen) result.mistake ??= { name, message };
    else result.unseen[name] = message;
  }
  return result;
}

/** The mistake's message where its symptom is seen, and otherwise what differs from it. */
type Sighting = { seen: boolean; message: string };

async function lookFor(mistake: Mistake, player: Player): Promise<Sighting> {
  try {
    const differences = await player.judge(mistake.when);
    if (differences.length > 0) return { seen: false, message: differences.map(sentenceOf).join("\n") };
    return { seen: true, message: player.word(mistake.message) };
  } catch (error) {
    // The symptom may name a value that the check failed too early to capture.
    if (error instanceof AuthoringError) return { seen: false, message: error.message };
    throw error;
  }
}
