import { createContext, Script } from "node:vm";
import fc from "fast-check";
import { type Grammar, type Recipe, recipes, textOf } from "./texts";

export type Target = {
  grammar: Grammar;
  /** Each is given every input, and may throw only the errors that `isNamed` accepts. */
  readers: ((text: string) => unknown)[];
  isNamed(error: unknown): boolean;
};

export type Finding = { recipe: Recipe; fault: string };
export type Report = { results: number; namedErrors: number; findings: Finding[] };

export const oneOf =
  (...kinds: (new (...args: never[]) => Error)[]) =>
  (error: unknown): boolean =>
    kinds.some((kind) => error instanceof kind);

// A script's timeout interrupts whatever it calls, even a regular expression.
const CALL = new Script("work()");
const context = createContext({});

/** "result", "named error", or what went wrong. */
export function outcomeOf(target: Target, text: string, limitMs: number, waitMs = limitMs): string {
  const before = process.cpuUsage();
  let outcome = "result";
  context.work = () => {
    for (const read of target.readers) {
      try {
        read(text);
      } catch (error) {
        if (!target.isNamed(error)) throw error;
        outcome = "named error";
      }
    }
  };
  try {
    CALL.runInContext(context, { timeout: waitMs });
    return outcome;
  } catch (error) {
    if (error?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") {
      // Only processor time counts, so that a busy machine finds the same faults as an idle one.
      const { user, system } = process.cpuUsage(before);
      const starved = user + system < limitMs * 1000;
      return starved ? outcomeOf(target, text, limitMs, 4 * waitMs) : `No answer within ${limitMs} ms`;
    }
    const place = /\(?((?:runtime|progress)\/\S+:\d+):\d+/.exec(error?.stack)?.[1];
    return `${String(error).slice(0, 120)}, at ${place}`;
  }
}

const BATCH = 1000;

export function fuzz(target: Target, seed: number, cases: number, limitMs: number): Report {
  const report: Report = { results: 0, namedErrors: 0, findings: [] };
  const inputs = recipes(target.grammar);
  for (let done = 0; done < cases; done += BATCH) {
    const draw = { seed: Math.imul(seed, 0x9e3779b1) ^ done, numRuns: Math.min(BATCH, cases - done), unbiased: true };
    for (const recipe of fc.sample(inputs, draw)) {
      const outcome = outcomeOf(target, textOf(recipe), limitMs);
      if (outcome === "result") report.results++;
      else if (outcome === "named error") report.namedErrors++;
      else report.findings.push({ recipe, fault: outcome });
    }
  }
  return report;
}
