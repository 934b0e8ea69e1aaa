import { randomInt } from "node:crypto";
import { parseArgs } from "node:util";
import { LIMITS } from "@/runtime/protocol/limits";
import { fuzz } from "./fuzz";
import { TARGETS } from "./targets";
import { textOf } from "./texts";

const SHOWN = 10;

function readOptions() {
  const { values } = parseArgs({
    options: {
      seed: { type: "string", default: String(randomInt(1_000_000)) },
      cases: { type: "string", default: "10000" },
      parser: { type: "string", default: Object.keys(TARGETS).join(",") },
    },
  });
  const whole = (name: "seed" | "cases"): number => {
    if (!/^\d{1,9}$/.test(values[name])) throw new Error(`--${name} takes a whole number, not "${values[name]}".`);
    return Number(values[name]);
  };
  const parsers = values.parser.split(",");
  const unknown = parsers.find((name) => !Object.hasOwn(TARGETS, name));
  if (unknown !== undefined) throw new Error(`--parser takes ${Object.keys(TARGETS).join(", ")}, not "${unknown}".`);
  return { seed: whole("seed"), cases: whole("cases"), parsers };
}

let options: ReturnType<typeof readOptions>;
try {
  options = readOptions();
} catch (error) {
  console.error(error.message);
  process.exit(2);
}

const { seed, cases, parsers } = options;
let failed = 0;
console.log(`Seed ${seed}, ${cases} inputs for each parser`);
for (const name of parsers) {
  const { results, namedErrors, findings } = fuzz(TARGETS[name], seed, cases, LIMITS.requestMs);
  console.log(`${name}: ${results} results, ${namedErrors} named errors, ${findings.length} faults`);
  failed += findings.length;
  findings.sort((a, b) => textOf(a.recipe).length - textOf(b.recipe).length);
  // A hang has no place in the code to tell it from another, so each is shown.
  const kinds = findings.map(({ fault }, index) => fault.split(", at ")[1] ?? index);
  const distinct = findings.filter((_finding, index) => kinds.indexOf(kinds[index]) === index);
  for (const { fault, recipe } of distinct.slice(0, SHOWN)) console.log(`  ${fault}\n    ${JSON.stringify(recipe)}`);
}
console.log(`${parsers.length * cases - failed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
