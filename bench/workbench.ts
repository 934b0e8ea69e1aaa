import type { Page } from "@playwright/test";
import { isTextFile, type Language, type ProjectFile } from "@/runtime/protocol/project";
import { type Bench, SETTLE_MS } from "./bench";

/** Stores projects, by the id of their page, as the learner's own work. */
export async function seedWork(
  bench: Bench,
  page: Page,
  language: Language,
  work: Record<string, ProjectFile[]>,
): Promise<void> {
  const entries = Object.entries(work).map(([id, files]): [string, string] => [
    `roundtrip:work:${id}:${language}`,
    JSON.stringify({ version: 1, savedAt: 0, starter: "", files: files.filter(isTextFile), earlier: [] }),
  ]);
  await page.goto(bench.site.fast.url);
  await page.evaluate((all) => {
    for (const [key, value] of all) localStorage.setItem(key, value);
  }, entries);
}

/** Opens a page, gets its first response, and waits for the editor and for quiet. */
export async function openWarm(bench: Bench, page: Page, path: string, language: Language): Promise<void> {
  await page.goto(`${bench.site.fast.url}${path}?lang=${language}`);
  await page.evaluate(() => stopwatch.firstResponse());
  await page.mouse.move(1, 1);
  await page.locator(".monaco-editor .view-line").first().waitFor();
  await page.waitForTimeout(2 * SETTLE_MS);
}

/** `url` must bring a response that holds `expected`, which the one on screen does not. */
export async function timeSend(page: Page, url: string, expected: string): Promise<number> {
  await page.getByRole("textbox", { name: "URL", exact: true }).fill(url);
  await page.waitForTimeout(100);
  return page.evaluate((text) => stopwatch.send(text), expected);
}
