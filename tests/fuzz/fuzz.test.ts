import { expect, test } from "vitest";
import { LIMITS } from "@/runtime/protocol/limits";
import { fuzz, outcomeOf } from "./fuzz";
import { TARGETS } from "./targets";

const LIMIT_MS = LIMITS.requestMs;

test.each(Object.keys(TARGETS))("%s: each input gives a result or a named error", (name) => {
  const { results, findings } = fuzz(TARGETS[name], 1, 150, LIMIT_MS);
  expect(findings).toEqual([]);
  // Inputs that were all refused would have tried little.
  expect(results).toBeGreaterThan(10);
});

test("the fuzzer reports a hang and an unnamed error, and the same ones for the same seed", () => {
  const target = (read) => ({ ...TARGETS.curl, readers: [read] });
  const backtracking = target((text) => /(a+)+$/.test(text));
  expect(outcomeOf(backtracking, `${"a".repeat(60)}!`, 50)).toBe("No answer within 50 ms");
  const crashing = target((text) => text.includes("-X") && text.missing.length);
  const report = fuzz(crashing, 7, 100, LIMIT_MS);
  expect(report.findings[0].fault).toContain("TypeError");
  expect(fuzz(crashing, 7, 100, LIMIT_MS)).toEqual(report);
  expect(fuzz(crashing, 8, 100, LIMIT_MS)).not.toEqual(report);
});
