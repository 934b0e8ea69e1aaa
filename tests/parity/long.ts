import { randomInt } from "node:crypto";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { compareEngines, type Difference, projectOf } from "./harness";
import { loadSuites } from "./load-suites";

const { values } = parseArgs({
  options: {
    suite: { type: "string" },
    generator: { type: "string" },
    seed: { type: "string", default: String(randomInt(1_000_000)) },
    cases: { type: "string", default: "100000" },
    show: { type: "string", default: "5" },
  },
});

function whole(name: "seed" | "cases" | "show"): number {
  if (!/^\d+$/.test(values[name])) throw new Error(`--${name} takes a whole number, not "${values[name]}".`);
  return Number(values[name]);
}

/** Both answers, from shortly before the place where they part. */
function describe(difference: Difference): string {
  const [mini = "", django = ""] = [difference.mini, difference.django].map((answer) => JSON.stringify(answer));
  const parting = mini.split("").findIndex((character, index) => character !== django[index]);
  const from = Math.max(0, parting - 150);
  const cut = (text: string): string => text.slice(from, from + 500);
  return `  case    ${JSON.stringify(difference.case).slice(0, 2000)}\n  mini    ${cut(mini)}\n  django  ${cut(django)}\n`;
}

const seed = whole("seed");
const generators = (await loadSuites(values.suite?.split(",")))
  .flatMap(([area, suite]) =>
    Object.entries(suite.generated ?? {}).map(([name, generator]) => ({ area, name, ...generator })),
  )
  .filter(({ name }) => name.includes(values.generator ?? ""));
const scale = whole("cases") / generators.reduce((sum, { quick }) => sum + quick, 0);

let run = 0;
let differing = 0;
for (const { area, name, cases, quick } of generators) {
  const drawn = fc.sample(cases, { seed, numRuns: Math.ceil(quick * scale) });
  const { found, distinct } = await compareEngines(await projectOf(area), drawn);
  run += drawn.length;
  differing += found.length;
  console.log(`${area}, ${name}: ${found.length} of ${drawn.length} differ (${distinct} distinct answers)`);
  found.sort((a, b) => JSON.stringify(a.case).length - JSON.stringify(b.case).length);
  for (const difference of found.slice(0, whole("show"))) console.log(describe(difference));
}
console.log(`Seed ${seed}: ${run - differing} passed, ${differing} failed`);
process.exitCode = differing === 0 && run > 0 ? 0 : 1;
