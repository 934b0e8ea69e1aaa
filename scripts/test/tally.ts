import { stripVTControlCharacters } from "node:util";
import type { Finished } from "../command";

export type Tally = { passed: number; failed: number };

// The closing lines of vitest, of Playwright and of `roundtrip check`.
const SUMMARY = /^\s*(Tests\s+\d.*|\d+ (passed|failed)\b.*)$/gm;

/** What a test runner reports. A run that went wrong or counted nothing has at least one failure. */
export function tallyOf({ ok, output }: Finished): Tally {
  const summary = stripVTControlCharacters(output).match(SUMMARY)?.join("\n") ?? "";
  const last = (word: string): number =>
    Number([...summary.matchAll(new RegExp(`(\\d+) ${word}`, "g"))].at(-1)?.[1] ?? 0);
  const passed = last("passed");
  return { passed, failed: Math.max(last("failed"), ok && passed > 0 ? 0 : 1) };
}
