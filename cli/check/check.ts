import { ContentError } from "@/course/content-error";
import type { Lesson, Page } from "@/course/types";
import { describeProblem } from "@/runtime/protocol/problem";
import { ENGINE_IDS, type EngineId } from "@/runtime/protocol/project";
import type { Server } from "@/runtime/protocol/server";
import { openServer } from "@/runtime/sandbox/node";
import { indent, type Terminal } from "../terminal";
import { type Answers, proveDemos } from "./demos";
import { proveExercise } from "./exercise";
import { findTargets, type Target } from "./targets";
import type { Verdict } from "./verdict";

export type CheckOptions = { engine?: EngineId; seed: number; content: string };

/** More seeds find more checks that hold only by luck, and they cost little where the engine is quick. */
const SEED_COUNTS: Record<EngineId, number> = { mini: 3, django: 1 };

type EngineReport = { engine: EngineId; verdicts: Verdict[]; answers: Answers };

export async function check(names: string[], options: CheckOptions, terminal: Terminal): Promise<number> {
  const targets = await findTargets(names, options.content);
  const servers = (options.engine ? [options.engine] : ENGINE_IDS).map((engine) => openServer(engine));
  const tally = { passed: 0, failed: 0 };
  const report = (name: string, verdicts: Verdict[]): void => {
    const failed = verdicts.filter(({ faults }) => faults.length > 0);
    tally.passed += verdicts.length - failed.length;
    tally.failed += failed.length;
    terminal.out(`${failed.length > 0 ? "FAIL" : "ok  "} ${name}`);
    for (const { subject, faults } of failed) terminal.out(indent(`${subject}\n${indent(faults.join("\n"), 2)}`, 5));
  };

  try {
    const startFaults = await Promise.all(servers.map(startFault));
    for (const verdict of startFaults) if (verdict) report("an engine", [verdict]);
    const lanes = servers.filter((_, index) => !startFaults[index]).map((server) => laneOf(server, options.seed));
    // Each engine works through the pages at its own pace, and the reports come in the order of the course.
    const pending = lanes.length > 0 ? targets.map((target) => ({ target, verdicts: prove(target, lanes) })) : [];
    for (const { target, verdicts } of pending) report(target.name, await verdicts);
  } finally {
    for (const server of servers) server.dispose();
  }
  terminal.out(`\n${tally.passed} passed, ${tally.failed} failed`);
  return tally.failed > 0 ? 1 : 0;
}

async function startFault(server: Server): Promise<Verdict | null> {
  await server.warm();
  const status = server.status();
  if (status.phase !== "failed") return null;
  return { subject: `${server.engine} cannot start`, faults: [describeProblem(status.problem)] };
}

/** Proves pages on one warm server, one after another. */
type Lane = (page: Promise<Lesson | Page>) => Promise<EngineReport>;

function laneOf(server: Server, seed: number): Lane {
  const { engine } = server;
  const seeds = Array.from({ length: SEED_COUNTS[engine] }, (_, index) => seed + index);
  let earlier: Promise<unknown> = Promise.resolve();
  return (reading) => {
    const work = earlier.then(async () => {
      const page = await reading;
      const { verdicts, answers } = await proveDemos(page, server);
      const exercise = "checks" in page ? await proveExercise(page, server, seeds) : [];
      return { engine, verdicts: [...verdicts, ...exercise], answers };
    });
    // `prove` reports the error, and the next page must still run.
    earlier = work.catch(() => {});
    return work;
  };
}

async function prove(target: Target, lanes: Lane[]): Promise<Verdict[]> {
  try {
    const reading = target.read();
    const [, ...reports] = await Promise.all([reading, ...lanes.map((lane) => lane(reading))]);
    const named = reports.flatMap(({ engine, verdicts }) =>
      verdicts.map(({ subject, faults }) => ({ subject: `[${engine}] ${subject}`, faults })),
    );
    return [...named, ...disagreements(reports)];
  } catch (error) {
    const fault = error instanceof ContentError ? error.message : String((error as Error).stack ?? error);
    return [{ subject: "it cannot be checked", faults: [fault] }];
  }
}

function disagreements([one, other]: EngineReport[]): Verdict[] {
  if (!one || !other) return [];
  return [...one.answers].flatMap(([demo, answer]) => {
    const rival = other.answers.get(demo) ?? answer;
    if (rival === answer) return [];
    const fault = `The answer is "${answer}" on ${one.engine} and "${rival}" on ${other.engine}.`;
    return [{ subject: `the prediction ${demo}`, faults: [fault] }];
  });
}
