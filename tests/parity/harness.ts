// A suite is `suites/<area>.ts`, whose default export is a `Suite`, and a project in both languages in
// `projects/<area>/`. Each case is put to both engines, and what they answer must be the same. A case is one of:
//
//   { probe: "filters", input }   JSON for a function. The project routes "filters/" to `probe(fn)`, from the `probe`
//                                 module that every project is given. Hundreds travel in one request.
//   { request: { url, … } }       One request exactly as written, with no visitor, to a server that is not cleared.
//   { steps: [...], files? }      A scenario, on a cleared server. `files` are laid over the project.

import { hash } from "node:crypto";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type fc from "fast-check";
import { readFiles } from "@/course/project-folder";
import { playScenario } from "@/runtime/checks/play-scenario";
import { type Scenario, scenarioSchema } from "@/runtime/checks/schema";
import { decodeUtf8, encodeUtf8 } from "@/runtime/protocol/bytes";
import { type Header, headerValue, type WireRequest } from "@/runtime/protocol/http";
import { describeProblem } from "@/runtime/protocol/problem";
import { type EngineId, overlay, type Project } from "@/runtime/protocol/project";
import type { Server } from "@/runtime/protocol/server";
import { openServer } from "@/runtime/sandbox/node";
import { type Extra, observeReply, observeState, withoutSecrets } from "./observe";

export type ProbeCase = {
  probe: string;
  input: unknown;
  /** Takes a deliberate difference out of each engine's answer. */
  normalise?: (answer: unknown) => unknown;
};
export type RequestCase = {
  request: { method?: string; url: string; headers?: Header[]; body?: string | Uint8Array };
  also?: Extra[];
};
export type ScenarioCase = {
  steps: Scenario["steps"];
  /** Text by path, or the name of a folder in `projects/`. */
  files?: Record<string, string> | string;
  /** Compared as well as status, headers, body, log lines and the exception. */
  also?: Extra[];
};
export type Case = ProbeCase | RequestCase | ScenarioCase;

/** One engine's answer to a probe. */
export type Ask = (engine: EngineId, one: ProbeCase) => Promise<unknown>;

export type Suite = {
  /** By the behaviour that they show. */
  written: Record<string, Case | Case[]>;
  /** Tests that hand one engine's answer to the other. They throw to fail. */
  relayed?: Record<string, (ask: Ask) => Promise<void>>;
  /** `quick` is how many `npm test` draws; a long run draws from each generator in the same proportion. */
  generated?: Record<string, { cases: fc.Arbitrary<Case>; quick: number }>;
};

export type Difference = { case: Case; mini: unknown; django: unknown };

/** The last two describe Django's answers. Cases that nearly all get one answer, such as one error, prove little. */
export type Comparison = { found: Difference[]; distinct: number; commonestShare: number };

const NOW = "2030-01-01T00:00:00Z";
const PROBES_IN_A_REQUEST = 200;
/** A request here may hold hundreds of cases, and parity is not a question of speed. */
const PATIENT = { requestMs: 90_000, loadMs: 90_000 };

const servers: Record<EngineId, Server> = { mini: openServer("mini", PATIENT), django: openServer("django", PATIENT) };

function projectFolder(name: string): string {
  return join(import.meta.dirname, "projects", name);
}

export async function projectOf(area: string): Promise<Project> {
  return overlay({ files: await readFiles(projectFolder("shared")) }, await readFiles(projectFolder(area)));
}

function wire({ method = "GET", url, headers = [], body = "" }: RequestCase["request"]): WireRequest {
  const bytes = typeof body === "string" ? encodeUtf8(body) : body;
  const usual: Header[] = [["Host", "example.test"]];
  if (bytes.length > 0) usual.push(["Content-Length", String(bytes.length)]);
  return {
    method,
    url: url.startsWith("/") ? `http://example.test${url}` : url,
    headers: [...usual.filter(([name]) => headerValue(headers, name) === undefined), ...headers],
    body: bytes,
    clock: { now: Date.parse(NOW), frozen: true },
  };
}

async function answerProbes(server: Server, cases: ProbeCase[]): Promise<unknown[]> {
  const body = JSON.stringify(cases.map(({ input }) => input));
  const request = wire({
    method: "POST",
    url: `/${cases[0]?.probe}/`,
    headers: [["Content-Type", "application/json"]],
    body,
  });
  const { response, problem } = await server.handle(request);
  const answers: unknown = response?.status === 200 && JSON.parse(decodeUtf8(response.body));
  if (Array.isArray(answers) && answers.length === cases.length)
    return cases.map(({ normalise }, index) => (normalise ? normalise(answers[index]) : answers[index]));
  const cause = problem ? describeProblem(problem) : `status ${response?.status}`;
  throw new Error(`The probe ${request.url} failed on ${server.engine}: ${cause}`);
}

async function answerScenario(
  server: Server,
  project: Project,
  { steps, files = {}, also = [] }: ScenarioCase,
): Promise<unknown> {
  const changes =
    typeof files === "string"
      ? await readFiles(projectFolder(files))
      : Object.entries(files).map(([path, text]) => ({ path, text }));
  const whole = overlay(project, changes);
  const { exchanges, failures } = await playScenario(scenarioSchema.parse({ now: NOW, steps }), whole, server);
  if (failures.length > 0)
    throw new Error(`An expectation failed on ${server.engine}: ${JSON.stringify(failures[0]).slice(0, 1500)}`);
  const replies = exchanges.map(({ reply }) => observeReply(reply, server.engine, also));
  const clock = exchanges.at(-1)?.request.clock;
  const state = also.includes("state") && clock ? observeState(await server.inspect(clock)) : undefined;
  return withoutSecrets({ replies, state });
}

async function answer(server: Server, project: Project, batch: Case[]): Promise<unknown[]> {
  const [first] = batch as [Case];
  if ("steps" in first) return [await answerScenario(server, project, first)];
  server.setProject(project);
  if ("probe" in first) return answerProbes(server, batch as ProbeCase[]);
  return [withoutSecrets(observeReply(await server.handle(wire(first.request)), server.engine, first.also ?? []))];
}

function batches(cases: Case[]): Case[][] {
  const all: Case[][] = [];
  const open = new Map<string, Case[]>();
  for (const one of cases) {
    const batch = "probe" in one ? open.get(one.probe) : undefined;
    if (batch && batch.length < PROBES_IN_A_REQUEST) batch.push(one);
    else {
      const started = [one];
      all.push(started);
      if ("probe" in one) open.set(one.probe, started);
    }
  }
  return all;
}

export function asker(project: Project): Ask {
  return async (engine, one) => (await answer(servers[engine], project, [one]))[0];
}

export async function compareEngines(project: Project, cases: Case[]): Promise<Comparison> {
  const found: Difference[] = [];
  const tally = new Map<string, number>();
  servers.mini.clear();
  servers.django.clear();
  for (const batch of batches(cases)) {
    const [mini, django] = await Promise.all([
      answer(servers.mini, project, batch),
      answer(servers.django, project, batch),
    ]);
    batch.forEach((one, index) => {
      const digest = hash("sha1", JSON.stringify(django[index]));
      tally.set(digest, (tally.get(digest) ?? 0) + 1);
      if (!isDeepStrictEqual(mini[index], django[index]))
        found.push({ case: one, mini: mini[index], django: django[index] });
    });
  }
  const commonest = [...tally.values()].reduce((most, count) => Math.max(most, count), 0);
  return { found, distinct: tally.size, commonestShare: commonest / cases.length };
}
