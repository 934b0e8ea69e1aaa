import { flattenSteps, type LayerStep, type TraceStep } from "../../protocol/trace";
import { type Observation, problemOf } from "../observation";
import type { Mismatch } from "../results";
import type { Expect } from "../schema";
import { compare } from "./match";
import { compareRows } from "./rows";

/** One check serves both languages, so `require_role` and `requireRole` are one name. */
const EITHER_LANGUAGE = { fold: (name: string): string => name.replaceAll("_", "").toLowerCase() };

export function judgeTrace(expect: Expect, { chain }: Observation): Mismatch[] {
  const steps = chain.flatMap(({ reply }) => flattenSteps(reply.trace?.steps ?? []));
  const layers = steps.filter(isLayer);
  const logs = chain.flatMap(({ reply }) => reply.logs);
  const printed = logs.filter(({ level }) => level === "print");
  const raised = problemOf(chain) ?? steps.findLast((step) => step.kind === "exception");
  const matched = steps.findLast((step) => step.kind === "resolve")?.tried.find((pattern) => pattern.matched);
  const stopper = layers.find((layer) => layer.turnedBack !== undefined);
  const templates = steps.filter((step) => step.kind === "template").map(({ name }) => name);
  const named = steps.map((step) => (isLayer(step) ? { ...step, name: shortName(step) } : step));
  return [
    ...compare("the exception", raised?.name, expect.exception),
    ...compare("the exception's message", raised?.message, expect.exceptionMessage),
    ...compare("the log", logs.map(({ text }) => text).join("\n"), expect.logs, { trim: true }),
    ...compare("the printed output", printed.map(({ text }) => text).join("\n"), expect.printed, { trim: true }),
    ...compare("the layers that the request entered", layers.map(shortName), expect.layers, EITHER_LANGUAGE),
    ...compare(
      "the layer that turned the request back",
      stopper && shortName(stopper),
      expect.turnedBackBy,
      EITHER_LANGUAGE,
    ),
    ...compare("the templates rendered", templates, expect.templates),
    ...compare("the route that matched", matched?.route.join(""), expect.route),
    ...compare("the name of the route that matched", matched?.name ?? undefined, expect.routeName),
    ...compareRows("the SQL statements", "statement", steps.filter(isQuery), expect.sql),
    ...compareRows("the steps of the trace", "step", named, expect.trace, EITHER_LANGUAGE),
  ];
}

function isLayer(step: TraceStep): step is LayerStep {
  return "requestChanges" in step;
}

/** Engines may differ in the `BEGIN`s and savepoints that they issue around the same work. */
function isQuery(step: TraceStep): boolean {
  return step.kind === "sql" && !/^\s*(BEGIN|COMMIT|ROLLBACK|SAVEPOINT|RELEASE)\b/i.test(step.sql);
}

function shortName({ kind, name }: LayerStep): string {
  return kind === "middleware" ? name.slice(name.lastIndexOf(".") + 1) : name;
}
