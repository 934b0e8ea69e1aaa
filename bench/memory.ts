import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "puppeteer-core";

type TraceEvent = {
  pid: number;
  name: string;
  args: {
    data?: { frames?: { processId: number }[] };
    dumps?: { process_totals?: { private_footprint_bytes: string } };
  };
};

const CATEGORIES = ["disabled-by-default-memory-infra", "disabled-by-default-devtools.timeline"];
/** Freed pages go back to the system some time after the collection. */
const RELEASE_MS = 2_000;

async function collectGarbage(page: Page): Promise<void> {
  const collect = "gc({ type: 'major', execution: 'sync', flavor: 'last-resort' })";
  for (const frame of page.frames()) await frame.evaluate(collect);
  for (const worker of page.workers()) await worker.evaluate(collect);
  const tab = await page.createCDPSession();
  await tab.send("Memory.simulatePressureNotification", { level: "critical" });
  await tab.detach();
  await sleep(RELEASE_MS);
}

/**
 * The private memory of the processes that hold the page, its frames and their workers, as Chromium's task manager
 * shows it. Resident sizes would count the browser's own code in each, and so flatter any ratio.
 */
async function privateMegabytes(page: Page): Promise<number> {
  await page.tracing.start({ categories: CATEGORIES });
  const session = await page.createCDPSession();
  await session.send("Tracing.requestMemoryDump", { levelOfDetail: "detailed" });
  await session.detach();
  const { traceEvents }: { traceEvents: TraceEvent[] } = JSON.parse(
    new TextDecoder().decode(await page.tracing.stop()),
  );
  const processes = new Set(traceEvents.flatMap(({ args }) => args.data?.frames ?? []).map((frame) => frame.processId));
  const sizes = [...processes].map((id) => {
    const dump = traceEvents.find(({ pid, args }) => pid === id && args.dumps?.process_totals);
    const bytes = dump?.args.dumps?.process_totals?.private_footprint_bytes;
    if (!bytes) throw new Error(`Chromium did not report the memory of process ${id}.`);
    return Number.parseInt(bytes, 16) / 1e6;
  });
  if (sizes.length === 0) throw new Error("Chromium did not name the page's processes.");
  return sizes.reduce((sum, size) => sum + size);
}

/** One collection frees what lets the next free more, so this collects until the size stops falling. */
export async function megabytesInUse(page: Page): Promise<number> {
  await collectGarbage(page);
  for (let before = Number.POSITIVE_INFINITY; ; ) {
    await collectGarbage(page);
    const now = await privateMegabytes(page);
    if (now > before * 0.99) return Math.min(now, before);
    before = now;
  }
}
