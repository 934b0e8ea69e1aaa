import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium, type Page } from "@playwright/test";
import { findChromium } from "@/scripts/browsers";
import { OUT } from "@/scripts/paths";
import { buildBaselines } from "./baselines/build";
import { medianOf } from "./figure";
import { type Host, startHost } from "./host";
import { stopwatchScript } from "./stopwatch-script";

export const SLOW_LINE_MEGABITS = 50;
export type Line = "fast" | "slow";

/** Time for a new browser to finish its own start, and for a page's background work to end. */
export const SETTLE_MS = 2_000;

export const VIEWPORT = { width: 1440, height: 900 };

export class Bench {
  private readonly plainStarts = new Map<Line, Promise<number>>();

  private constructor(
    readonly runs: number,
    readonly site: Record<Line, Host>,
    readonly baselines: Record<Line, Host>,
    readonly stopwatch: string,
  ) {}

  static async start(runs: number): Promise<Bench> {
    const serve = async (folder: string): Promise<Record<Line, Host>> => ({
      fast: await startHost(folder),
      slow: await startHost(folder, SLOW_LINE_MEGABITS),
    });
    return new Bench(runs, await serve(OUT), await serve(await buildBaselines()), await stopwatchScript());
  }

  /** Gives `use` a profile on disk that nothing has used, as a new learner has. */
  async withProfile<Result>(use: (profile: string) => Promise<Result>): Promise<Result> {
    const profile = mkdtempSync(join(tmpdir(), "roundtrip-bench-"));
    return use(profile).finally(() => rmSync(profile, { recursive: true, force: true }));
  }

  /** Starts the browser, with a new profile unless one is given, and closes it afterwards. */
  async withPage<Result>(use: (page: Page) => Promise<Result>, profile?: string): Promise<Result> {
    if (!profile) return this.withProfile((made) => this.withPage(use, made));
    const options = { executablePath: findChromium(), viewport: VIEWPORT };
    const context = await chromium.launchPersistentContext(profile, options);
    try {
      await context.addInitScript(this.stopwatch);
      const page = context.pages()[0] ?? (await context.newPage());
      page.setDefaultTimeout(60_000);
      await page.waitForTimeout(SETTLE_MS);
      return await use(page);
    } finally {
      await context.close();
    }
  }

  /** Pyodide and Django from an empty cache to their first response, which most figures are compared with. */
  plainStart(line: Line = "fast"): Promise<number> {
    const once = (): Promise<number> =>
      this.withPage(async (page) => {
        await page.goto(`${this.baselines[line].url}plain-start/`, { waitUntil: "commit" });
        return page.evaluate(() => stopwatch.untilText("output", "200 OK"));
      });
    const measured = this.plainStarts.get(line) ?? medianOf(this.runs, once);
    this.plainStarts.set(line, measured);
    return measured;
  }

  stop(): void {
    for (const host of [...Object.values(this.site), ...Object.values(this.baselines)]) host.stop();
  }
}
