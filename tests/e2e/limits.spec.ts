import { expect, type Page, test } from "@playwright/test";
import { ENGINE_OF } from "../../runtime/protocol/project";
import { ENDLESS, FILLING_THE_HEAP, RUNAWAY, saidBy, TOO_LARGE } from "../limits/trials";
import { LANGUAGES } from "./inspector";
import { openRunaway, runawayFile } from "./runaway";
import { expectAnswer } from "./spine";
import { setTimeScale } from "./time-scale";
import { button, response, send, setCode } from "./workbench";

async function followRedirects(page: Page) {
  await button(page, "Compose").click();
  await page.getByRole("checkbox", { name: /Follow redirects/i }).check();
  await button(page, "Compose").click();
}

for (const language of LANGUAGES) {
  test(`in ${language}, each limit is named, and the code and the stored data outlast them all`, {
    tag: "@slow",
  }, async ({ page }) => {
    test.slow();
    const engine = ENGINE_OF[language];
    const file = language === "python" ? "urls.py" : "urls.ts";
    await openRunaway(page, language);
    await setCode(page, file, runawayFile(file).replace("Stored count", "Edited count"));
    await followRedirects(page);
    let count = 1;
    await expectAnswer(page, "/count/", "Edited count 1.");

    // What filling the heap does to TypeScript is in `out-of-memory.spec.ts`.
    for (const trial of [...ENDLESS, ...RUNAWAY, ...TOO_LARGE, ...(engine === "django" ? FILLING_THE_HEAP : [])]) {
      await test.step(trial.url.slice(0, 40), async () => {
        if (ENDLESS.includes(trial)) await setTimeScale(page, 1);
        await send(page, trial.url);
        await expect(response(page)).toContainText(saidBy(engine, trial));
        await setTimeScale(page, 8);
        await expectAnswer(page, "/count/", `Edited count ${++count}.`);
      });
    }
    await page.reload();
    await setTimeScale(page, 8);
    await expectAnswer(page, "/count/", "Edited count 1.");
  });
}
