import { expect, test } from "vitest";
import { timeSpan } from "./format";

test.each([
  [0.2, "0 seconds"],
  [59.6, "1 minute"],
  [90, "1 minute 30 seconds"],
  [-3600, "1 hour"],
  [14 * 86_400 - 1, "14 days"],
  [86_400 + 7260, "1 day 2 hours"],
])("%d seconds read as %s", (seconds, text) => {
  expect(timeSpan(seconds)).toBe(text);
});
