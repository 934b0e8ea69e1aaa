import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { LIMITS } from "../../runtime/protocol/limits";
import { setTimeScale } from "./time-scale";
import { openWorkbench, response, seedWork, send, setCode } from "./workbench";

export const LANGUAGES = [
  { language: "typescript", name: "TypeScript", file: "urls.ts" },
  { language: "python", name: "Python", file: "urls.py" },
] as const;

const spineFile = (file: string): string => readFileSync(new URL(`fixtures/spine/${file}`, import.meta.url), "utf8");

/** The playground, holding a project that counts its requests, can be slow, can die, and tries to leave its sandbox. */
export async function openSpine(page: Page, language = "typescript", root = ""): Promise<void> {
  for (const { language, file } of LANGUAGES) {
    await seedWork(page, "playground", language, { [file]: spineFile(file) });
  }
  await openWorkbench(page, `${root}playground/?lang=${language}`);
  await setTimeScale(page, 4, [LIMITS.loadMs]);
}

/** Makes `/count/` say "edited request". The seeded project comes back by itself, so only an edit shows that work is kept. */
export async function editSpine(page: Page, file = "urls.ts"): Promise<void> {
  await setCode(page, file, spineFile(file).replace(/(TypeScript|Python) request/, "edited request"));
}

export async function expectAnswer(page: Page, url: string, text: string): Promise<void> {
  await send(page, url);
  await expect(response(page)).toContainText(text);
}

/** Also sees that the service worker carried it. */
export async function expectAnswerThroughWorker(page: Page, url: string, text: string): Promise<void> {
  const carried = page.waitForResponse(
    (reply) => reply.fromServiceWorker() && "x-roundtrip-handled" in reply.headers(),
  );
  await expectAnswer(page, url, text);
  await carried;
}
