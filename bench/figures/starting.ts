import type { Page } from "@playwright/test";
import type { Language } from "@/runtime/protocol/project";
import { type Bench, type Line, SETTLE_MS, SLOW_LINE_MEGABITS } from "../bench";
import { type Figure, medianOf } from "../figure";

export async function starting(bench: Bench): Promise<Figure[]> {
  const visit = (language: Language, line: Line) => async (page: Page) => {
    await page.goto(`${bench.site[line].url}learn/first-view/?lang=${language}`, { waitUntil: "commit" });
    const time = await page.evaluate(() => stopwatch.firstResponse());
    // As a reader stays on the page, the site saves it for the next visit.
    await page.waitForTimeout(3 * SETTLE_MS);
    return time;
  };
  const firstVisit = (language: Language, line: Line): Promise<number> =>
    medianOf(bench.runs, () => bench.withPage(visit(language, line)));
  const returnVisit = (): Promise<number> =>
    bench.withProfile(async (profile) => {
      await bench.withPage(visit("python", "fast"), profile);
      return medianOf(bench.runs, () => bench.withPage(visit("python", "fast"), profile));
    });

  return [
    {
      name: "Empty cache to first response, TypeScript",
      unit: "ms",
      baseline: await bench.plainStart(),
      value: await firstVisit("typescript", "fast"),
      target: { atMost: 0.15 },
    },
    {
      name: "Return visit to first response, Python",
      unit: "ms",
      baseline: await bench.plainStart(),
      value: await returnVisit(),
      target: { atMost: 0.3 },
    },
    {
      name: `Empty cache to first response, Python, at ${SLOW_LINE_MEGABITS} Mbit/s`,
      unit: "ms",
      baseline: await bench.plainStart("slow"),
      value: await firstVisit("python", "slow"),
      target: { atMost: 0.8 },
    },
  ];
}
