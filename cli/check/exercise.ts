import type { Lesson } from "@/course/types";
import type { CheckResult, Failure } from "@/runtime/checks/results";
import { isCheckOf, runCheck, runChecks } from "@/runtime/checks/run-checks";
import { filesFor, LANGUAGE_OF, overlay, type Project } from "@/runtime/protocol/project";
import type { Server } from "@/runtime/protocol/server";
import { failureText } from "../failure-text";
import { indent } from "../terminal";
import type { Verdict } from "./verdict";

/** The starter fails, the solution passes, and each mistake gets its message, on every seed. */
export async function proveExercise(lesson: Lesson, server: Server, seeds: number[]): Promise<Verdict[]> {
  const solution = overlay(lesson.starter, lesson.solution);
  const prove = async (subject: string, faultsOn: (seed: number) => Promise<string[]>): Promise<Verdict> => {
    for (const seed of seeds) {
      const faults = await faultsOn(seed);
      if (faults.length > 0) return { subject: `${subject}, with --seed ${seed}`, faults };
    }
    return { subject, faults: [] };
  };

  const verdicts = [
    await prove("the starter", (seed) => starterFaults(lesson, server, seed)),
    await prove("the solution", async (seed) => {
      const results = await runChecks(lesson.checks, solution, server, { seed });
      const unloadable = results.find(({ failure }) => failure?.kind === "load");
      return (unloadable ? [unloadable] : results).flatMap(({ title, failure }) =>
        failure ? [describe(title, failure)] : [],
      );
    }),
  ];
  for (const [name, files] of Object.entries(lesson.mistakes)) {
    const subject = `the mistake ${name}`;
    if (files.length === 0) verdicts.push({ subject, faults: ["Its folder has no files."] });
    // Some mistakes can be made in one language only.
    if (filesFor(files, LANGUAGE_OF[server.engine]).length === 0) continue;
    verdicts.push(await prove(subject, (seed) => mistakeFaults(lesson, name, overlay(solution, files), server, seed)));
  }
  return verdicts;
}

function describe(title: string, failure: Failure): string {
  const verb = failure.kind === "authoring" ? "is itself at fault" : "fails";
  return `"${title}" ${verb} at step ${failure.step}:\n${indent(failureText(failure), 2)}`;
}

async function starterFaults({ checks, starter }: Lesson, server: Server, seed: number): Promise<string[]> {
  for (const check of checks.checks) {
    const { failure } = await runCheck(checks, check, starter, server, { seed });
    if (failure) return failure.kind === "load" || failure.kind === "authoring" ? [describe(check.title, failure)] : [];
  }
  return ["It passes every check, so the learner has nothing to do."];
}

async function mistakeFaults(
  { checks }: Lesson,
  name: string,
  project: Project,
  server: Server,
  seed: number,
): Promise<string[]> {
  const mistake = checks.mistakes?.[name];
  const check = checks.checks.find((candidate) => mistake && isCheckOf(mistake, candidate));
  if (!check) return ["It names no check."];
  const result = await runCheck(checks, check, project, server, { seed });
  if (!result.failure) return [`It passes "${check.title}", which should catch it.`];
  if (result.failure.kind === "authoring") return [describe(check.title, result.failure)];
  return result.mistake?.name === name
    ? []
    : [`${describe(check.title, result.failure)}\n${whyNoMessage(name, result)}`];
}

function whyNoMessage(name: string, { mistake, unseen }: CheckResult): string {
  const difference = unseen[name];
  if (difference !== undefined)
    return `Its message is not shown, because its \`when\` does not hold:\n${indent(difference, 2)}`;
  return `It gets the message of ${mistake?.name}, which comes first. Make that one's \`when\` narrower.`;
}
