import { stripVTControlCharacters } from "node:util";
import type { Finished } from "../command";

export type Tally = { passed: number; failed: number };

const CAUSE_LINES = 8;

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

/** The start of the first error that a runner printed, to repeat at the end of a long log. */
export function causeOf({ output }: Finished): string {
  const lines = stripVTControlCharacters(output).split("\n");
  const start = lines.findIndex((line) => /^\s*(\w*Error\b|FAIL\b)/.test(line));
  const told = start < 0 ? [] : lines.slice(start).filter((line) => line.trim());
  return told.slice(0, CAUSE_LINES).join("\n");
}
