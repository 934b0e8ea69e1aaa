import { chromium } from "@playwright/test";
import { launch, type Page } from "puppeteer-core";
import { findChromium } from "@/scripts/browsers";
import { type Bench, VIEWPORT } from "./bench";

const FLAGS = [
  "--headless",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--js-flags=--expose-gc",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/**
 * A page in a new browser, for measuring memory. Playwright has Chromium keep every response in the page's own
 * process, which a learner's browser does not do. Puppeteer can leave that off.
 */
export function withUnrecordedPage<Result>(bench: Bench, use: (page: Page) => Promise<Result>): Promise<Result> {
  return bench.withProfile(async (profile) => {
    const browser = await launch({
      executablePath: findChromium() ?? chromium.executablePath(),
      networkEnabled: false,
      defaultViewport: VIEWPORT,
      // Puppeteer's own flags would put the sandbox into the page's process.
      ignoreDefaultArgs: true,
      args: [...FLAGS, `--user-data-dir=${profile}`],
    });
    try {
      const page = (await browser.pages())[0] ?? (await browser.newPage());
      await page.evaluateOnNewDocument(bench.stopwatch);
      return await use(page);
    } finally {
      await browser.close();
    }
  });
}
