import { expect, test } from "vitest";
import { causeOf, tallyOf } from "./tally";

test.each([
  ["vitest", " Test Files  1 failed | 7 passed (8)\n      Tests  2 failed | 40 passed (42)\n", false, 40, 2],
  ["Playwright", "  ✓ 1 says 3 passed\n  1 failed\n    a.spec.ts\n  12 passed (1.2m)\n", false, 12, 1],
  ["roundtrip check", "ok first-view\n132 passed, 0 failed\n", true, 132, 0],
  ["a runner that crashed after passing", "      Tests  40 passed (40)\n", false, 40, 1],
  ["a runner that ran nothing", "No tests found\n", true, 0, 1],
])("reads the closing lines of %s", (_runner, output, ok, passed, failed) => {
  expect(tallyOf({ ok, output })).toEqual({ passed, failed });
});

test("finds the first error, and not a test that has the word in its name", () => {
  const output = "  ✓ 1 an Error is shown\n  1) a.spec.ts\n\n    TimeoutError: late\n\n    Call log:\n";
  expect(causeOf({ ok: false, output })).toBe("    TimeoutError: late\n    Call log:");
  expect(causeOf({ ok: false, output: "No tests found\n" })).toBe("");
});
