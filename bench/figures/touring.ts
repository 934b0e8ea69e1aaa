import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "puppeteer-core";
import { LANGUAGE_NAMES, LANGUAGES, type Language } from "@/runtime/protocol/project";
import { type Bench, SETTLE_MS } from "../bench";
import { type Figure, median } from "../figure";
import { megabytesInUse } from "../memory";
import { withUnrecordedPage } from "../unrecorded-page";

const TOUR = { lessons: 30, requests: 1000 };
/** The least that a reader stays on a page. */
const READING_MS = 500;
/** One lesson's view sleeps on purpose. The lessons after it send what it had no time for. */
const SENDING_MS = 5000;

/** Edits the open file, sends up to `count` requests and checks the exercise. Says how many it sent. */
async function workThroughLesson(page: Page, count: number, sendingMs: number): Promise<number> {
  // A handle that is kept would keep this lesson's editor view in memory.
  await (await page.waitForSelector(".monaco-editor .view-line"))?.dispose();
  await page.focus('[aria-label^="Code of"]');
  await page.keyboard.press("Enter");
  const sent = await page.evaluate(({ count, sendingMs }) => stopwatch.sendMany(count, sendingMs), {
    count,
    sendingMs,
  });
  await page.evaluate(() => stopwatch.check("checks passed"));
  return sent;
}

async function tour(bench: Bench, page: Page, language: Language): Promise<Record<"hop" | "first" | "last", number>> {
  let unsent = TOUR.requests;
  const work = async (lessonsLeft: number): Promise<void> => {
    const sendingMs = lessonsLeft > 1 ? SENDING_MS : Number.POSITIVE_INFINITY;
    unsent -= await workThroughLesson(page, Math.ceil(unsent / lessonsLeft), sendingMs);
  };
  await page.goto(`${bench.site.fast.url}learn/first-view/?lang=${language}`);
  await page.mouse.move(1, 1);
  await work(TOUR.lessons);
  await sleep(2 * SETTLE_MS);
  const first = await megabytesInUse(page);
  const hops: number[] = [];
  for (let lessonsLeft = TOUR.lessons - 1; lessonsLeft > 0; lessonsLeft--) {
    await page.$eval('article a[rel="next"]', (link) => link.scrollIntoView());
    await sleep(READING_MS);
    hops.push(await page.evaluate(() => stopwatch.nextLesson()));
    await work(lessonsLeft);
  }
  return { hop: median(hops), first, last: await megabytesInUse(page) };
}

export async function touring(bench: Bench): Promise<Figure[]> {
  const baseline = await bench.plainStart();
  const figures: Figure[] = [];
  for (const language of LANGUAGES) {
    const tours: Awaited<ReturnType<typeof tour>>[] = [];
    while (tours.length < bench.runs)
      tours.push(await withUnrecordedPage(bench, (page) => tour(bench, page, language)));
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
