import { buildSiteIfStale } from "./build/site";
import { type Finished, run } from "./command";
import { provideBrowsers } from "./test/browser";
import { installPythonTools, venvTool } from "./test/python-tools";
import { causeOf, type Tally, tallyOf } from "./test/tally";

type Stage = { name: string; run(): Promise<Tally & { cause?: string }>; neededByLater?: boolean };

const once = (ok: boolean): Tally => ({ passed: Number(ok), failed: Number(!ok) });
const check =
  (program: string, ...args: string[]) =>
  async () =>
    once((await run(program, args)).ok);
const outcomeOf = (finished: Finished): Tally & { cause: string } => ({
  ...tallyOf(finished),
  cause: causeOf(finished),
});
const tests =
  (program: string, ...args: string[]) =>
  async () =>
    outcomeOf(await run(program, args));

/** As in the unit tests: a busy machine must not fail a lesson. */
const PATIENT = { ROUNDTRIP_TIME_SCALE: "6" };

const STAGES: Stage[] = [
  { name: "Python tools", run: () => installPythonTools().then(once), neededByLater: true },
  { name: "Browsers", run: () => provideBrowsers().then(once), neededByLater: true },
  { name: "Lint and the import rule", run: check("biome", "ci", "--colors=off", "--error-on-warnings", ".") },
  { name: "Python lint", run: check(venvTool("ruff"), "check", ".") },
  { name: "Python format", run: check(venvTool("ruff"), "format", "--check", ".") },
  { name: "Python types", run: check(venvTool("mypy")) },
  { name: "Build", run: () => buildSiteIfStale().then(once), neededByLater: true },
  { name: "Types", run: check("tsc") },
  { name: "Unused code", run: check("knip") },
  { name: "Unit and parity tests", run: tests("vitest", "run") },
  { name: "Lessons", run: () => run("node", ["dist/roundtrip.js", "check"], PATIENT).then(outcomeOf) },
  { name: "Browser tests", run: tests("playwright", "test", "--grep-invert", "@slow") },
];

const total: Tally = { passed: 0, failed: 0 };
const report: string[] = [];
for (const stage of STAGES) {
  console.log(`\n== ${stage.name}`);
  const began = performance.now();
  const { passed, failed, cause } = await stage.run();
  total.passed += passed;
  total.failed += failed;
  report.push(`${failed > 0 ? "FAIL" : "ok  "}  ${stage.name} (${Math.round((performance.now() - began) / 1000)} s)`);
  if (failed > 0 && cause) report.push(cause);
  if (failed > 0 && stage.neededByLater) break;
}
console.log(`\n${report.join("\n")}\n\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
