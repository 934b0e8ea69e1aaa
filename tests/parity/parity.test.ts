import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { asker, compareEngines, projectOf } from "./harness";
import { loadSuites } from "./load-suites";

const SEED = 52;

async function expectAgreement(area, cases) {
  expect(cases).not.toHaveLength(0);
  const { found, commonestShare } = await compareEngines(await projectOf(area), cases);
  const shown = found.slice(0, 3);
  const message = `${found.length} of ${cases.length} cases differ (expected is Django)`;
  expect(
    shown.map((one) => [JSON.stringify(one.case), one.mini]),
    message,
  ).toEqual(shown.map((one) => [JSON.stringify(one.case), one.django]));
  expect(found).toHaveLength(0);
  return commonestShare;
}

for (const [area, suite] of await loadSuites()) {
  describe(area, () => {
    for (const [behaviour, cases] of Object.entries(suite.written)) {
      test(behaviour, () => expectAgreement(area, [cases].flat()));
    }
    for (const [behaviour, relay] of Object.entries(suite.relayed ?? {})) {
      test(behaviour, async () => relay(asker(await projectOf(area))));
    }
    for (const [name, { cases, quick }] of Object.entries(suite.generated ?? {})) {
      test(`the engines agree on ${quick} generated cases: ${name}`, async () => {
        const commonestShare = await expectAgreement(area, fc.sample(cases, { seed: SEED, numRuns: quick }));
        expect(commonestShare, "the share of cases that get one and the same answer").toBeLessThan(0.75);
      });
    }
  });
}
