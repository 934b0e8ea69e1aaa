import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import { lessonFolders, readLesson } from "@/course";
import { filesFor, LANGUAGE_NAMES, LANGUAGES, type Language, overlay } from "@/runtime/protocol/project";
import { type Bench, SETTLE_MS } from "../bench";
import { type Figure, median } from "../figure";
import { openWarm, seedWork } from "../workbench";

const TOUR = { lessons: 30, requests: 1000 };
const CHECK_TARGETS = { typescript: 0.05, python: 0.2 };
/** The least that a reader stays on a page. */
const READING_MS = 500;

/** The resident memory of the processes that hold the page, its frames and its workers, once garbage is collected. */
async function megabytesInUse(page: Page): Promise<number> {
  const tab = await page.context().newCDPSession(page);
  const browser = await page.context().browser()?.newBrowserCDPSession();
  await page.waitForTimeout(SETTLE_MS);
  await tab.send("HeapProfiler.collectGarbage");
  // This reaches the heaps of the workers too.
  await tab.send("Memory.simulatePressureNotification", { level: "critical" });
  await page.waitForTimeout(SETTLE_MS);
  const { processInfo = [] } = (await browser?.send("SystemInfo.getProcessInfo")) ?? {};
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const kilobytes = execFileSync("ps", ["-o", "rss=", "-p", ids.join()], { encoding: "utf8" }).trim().split(/\s+/);
  return kilobytes.reduce((sum, size) => sum + Number(size), 0) / 1024;
}

async function tour(bench: Bench, page: Page, language: Language) {
  const use = (): Promise<void> =>
    page.evaluate((count) => stopwatch.sendMany(count), Math.ceil(TOUR.requests / TOUR.lessons));
  await openWarm(bench, page, "learn/first-view/", language);
  await use();
  const first = await megabytesInUse(page);
  const hops: number[] = [];
  while (hops.length < TOUR.lessons - 1) {
    await page.locator('a[rel="next"]').last().scrollIntoViewIfNeeded();
    await page.waitForTimeout(READING_MS);
    hops.push(await page.evaluate(() => stopwatch.nextLesson()));
    await use();
  }
  return { hop: median(hops), first, last: await megabytesInUse(page) };
}

export async function touring(bench: Bench): Promise<Figure[]> {
  const baseline = await bench.plainStart();
  const figures: Figure[] = [];
  for (const language of LANGUAGES) {
    const tours: Awaited<ReturnType<typeof tour>>[] = [];
    while (tours.length < bench.runs) tours.push(await bench.withPage((page) => tour(bench, page, language)));
    const middle = (key: "hop" | "first" | "last"): number => median(tours.map((one) => one[key]));
    const name = LANGUAGE_NAMES[language];
    figures.push(
      {
        name: `Next lesson to first response, ${name}`,
        unit: "ms",
        value: middle("hop"),
        baseline,
        target: { atMost: 0.1 },
      },
      {
        name: `Memory after ${TOUR.lessons} lessons and ${TOUR.requests} requests, ${name}`,
        unit: "MB",
        value: middle("last"),
        baseline: middle("first"),
        target: { atMost: 1.3 },
      },
    );
  }
  return figures;
}

/** Checks the solution of every exercise, after one request to it, as a learner does. */
export async function checking(bench: Bench): Promise<Figure[]> {
  const baseline = await bench.plainStart();
  const lessons = await Promise.all((await lessonFolders()).map(({ slug }) => readLesson(slug)));
  const figures: Figure[] = [];
  for (const language of LANGUAGES) {
    const value = await bench.withPage(async (page) => {
      const solved = lessons.map(({ slug, starter, solution }) => [
        slug,
        filesFor(overlay(starter, solution).files, language),
      ]);
      await seedWork(bench, page, language, Object.fromEntries(solved));
      await openWarm(bench, page, `learn/${lessons[0]?.slug}/`, language);
      const times: number[] = [];
      for (const { checks } of lessons) {
        if (times.length > 0) await page.evaluate(() => stopwatch.nextLesson());
        await page.waitForTimeout(3 * READING_MS);
        times.push(await page.evaluate((count) => stopwatch.check(count), checks.checks.length));
      }
      return median(times);
    });
    const name = `Check, the median of ${lessons.length} exercises, ${LANGUAGE_NAMES[language]}`;
    figures.push({ name, unit: "ms", value, baseline, target: { atMost: CHECK_TARGETS[language] } });
  }
  return figures;
}
