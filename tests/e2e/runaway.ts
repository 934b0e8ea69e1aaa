import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { setTimeScale } from "./time-scale";
import { openWorkbench, seedWork } from "./workbench";

export const runawayFile = (path: string): string =>
  readFileSync(new URL(`../limits/fixtures/runaway/${path}`, import.meta.url), "utf8");

/** The playground, holding the project that the command line's trials use too. */
export async function openRunaway(page: Page, language: "typescript" | "python"): Promise<void> {
  const paths = [language === "python" ? "urls.py" : "urls.ts", "templates/nested.html"];
  await seedWork(page, "playground", language, Object.fromEntries(paths.map((path) => [path, runawayFile(path)])));
  await openWorkbench(page, `playground/?lang=${language}`);
  await setTimeScale(page, 8);
}
