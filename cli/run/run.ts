import { isAbsolute, join } from "node:path";
import { ContentError } from "@/course/content-error";
import { readProject, readTextFile } from "@/course/project-folder";
import { validYaml } from "@/course/yaml-file";
import { lineOfPath } from "@/runtime/checks/parse";
import { playScenario } from "@/runtime/checks/play-scenario";
import { scenarioSchema } from "@/runtime/checks/schema";
import { describeProblem, type Problem } from "@/runtime/protocol/problem";
import type { EngineId, Project } from "@/runtime/protocol/project";
import { openServer } from "@/runtime/sandbox/node";
import { CommandError } from "../command-error";
import { failureText } from "../failure-text";
import { indent, type Terminal } from "../terminal";
import { exchangeJson, exchangeReport, remarksOn } from "./report";

export type RunOptions = { engine?: EngineId; json?: boolean };

export async function run(dir: string, file: string, options: RunOptions, terminal: Terminal): Promise<number> {
  const project = await readProject(dir);
  const text = await readTextFile(file);
  const scenario = validYaml(text, scenarioSchema, file);
  const lineOfStep = (step: number): number => lineOfPath(text, ["steps", step - 1]);

  const server = openServer(options.engine ?? engineFor(project));
  try {
    server.setProject(project);
    const problem = await server.load({
      now: scenario.now ? Date.parse(scenario.now) : Date.now(),
      frozen: !!scenario.now,
    });
    if (problem) throw loadError(problem, dir);

    const { exchanges, failures } = await playScenario(scenario, project, server);
    for (const failure of failures) {
      if (failure.kind === "authoring") throw new ContentError(file, lineOfStep(failure.step), failure.message);
      if (failure.kind === "load" && failure.problem) throw loadError(failure.problem, dir);
    }
    if (options.json) {
      for (const remark of exchanges.flatMap(remarksOn)) terminal.err(remark);
      terminal.out(JSON.stringify({ exchanges: exchanges.map(exchangeJson) }, null, 2));
    } else terminal.out(exchanges.map(exchangeReport).join("\n").trimEnd());
    for (const failure of failures) {
      terminal.err(
        `${file}:${lineOfStep(failure.step)}: step ${failure.step} failed\n${indent(failureText(failure), 2)}`,
      );
    }
    return failures.length > 0 ? 1 : 0;
  } finally {
    server.dispose();
  }
}

function engineFor({ files }: Project): EngineId {
  const has = (path: string): boolean => files.some((file) => file.path === path);
  return has("urls.py") && !has("urls.ts") ? "django" : "mini";
}

function loadError(problem: Problem, dir: string): CommandError {
  const { location, kind } = problem;
  if (!location) return new CommandError(`${kind === "engine" ? "" : `${dir}: `}${describeProblem(problem)}`);
  const file = isAbsolute(location.file) ? location.file : join(dir, location.file);
  return new CommandError(describeProblem({ ...problem, location: { ...location, file } }));
}
