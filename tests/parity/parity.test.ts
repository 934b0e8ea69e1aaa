import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { differences, projectOf } from "./harness";
import { loadSuites } from "./load-suites";

const SEED = 52;

async function expectAgreement(area, cases) {
  expect(cases).not.toHaveLength(0);
  const found = await differences(await projectOf(area), cases);
  const shown = found.slice(0, 3);
  const message = `${found.length} of ${cases.length} cases differ (expected is Django)`;
  expect(
    shown.map((one) => [JSON.stringify(one.case), one.mini]),
    message,
  ).toEqual(shown.map((one) => [JSON.stringify(one.case), one.django]));
  expect(found).toHaveLength(0);
}

for (const [area, suite] of await loadSuites()) {
  describe(area, () => {
    for (const [behaviour, cases] of Object.entries(suite.written)) {
      test(behaviour, () => expectAgreement(area, [cases].flat()));
    }
    for (const [name, { cases, quick }] of Object.entries(suite.generated ?? {})) {
      test(`the engines agree on ${quick} generated ${name}`, () =>
        expectAgreement(area, fc.sample(cases, { seed: SEED, numRuns: quick })));
    }
  });
}
