import { lessonFolders, readLesson } from "@/course";
import { filesFor, LANGUAGE_NAMES, LANGUAGES, overlay } from "@/runtime/protocol/project";
import type { Bench } from "../bench";
import { type Figure, median } from "../figure";
import { openWarm, seedWork } from "../workbench";

const CHECK_TARGETS = { typescript: 0.05, python: 0.2 };
/** From the last response to pressing Check. */
const PAUSE_MS = 1500;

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
        await page.waitForTimeout(PAUSE_MS);
        const verdict = `${checks.checks.length} of ${checks.checks.length} checks passed`;
        times.push(await page.evaluate((text) => stopwatch.check(text), verdict));
      }
      return median(times);
    });
    const name = `Check, the median of ${lessons.length} exercises, ${LANGUAGE_NAMES[language]}`;
    figures.push({ name, unit: "ms", value, baseline, target: { atMost: CHECK_TARGETS[language] } });
  }
  return figures;
}
