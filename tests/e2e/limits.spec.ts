import { writeFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { zipSync } from "fflate";
import { LIMITS } from "../../runtime/protocol/limits";
import { ENGINE_OF } from "../../runtime/protocol/project";
import { ENDLESS, FILLING_THE_HEAP, RUNAWAY, saidBy, TOO_LARGE } from "../limits/trials";
import { history, LANGUAGES } from "./inspector";
import { openRunaway, runawayFile } from "./runaway";
import { expectAnswer } from "./spine";
import { setTimeScale } from "./time-scale";
import { button, response, send, setCode } from "./workbench";

async function followRedirects(page: Page) {
  await button(page, "Compose").click();
  await page.getByRole("checkbox", { name: /Follow redirects/i }).check();
  await button(page, "Compose").click();
}

async function chooseFiles(page: Page, buttonName: string, files: Record<string, Uint8Array>) {
  // Playwright passes no more than 50 MB unless it comes from disk.
  const paths = Object.entries(files).map(([name, bytes]) => {
    writeFileSync(test.info().outputPath(name), bytes);
    return test.info().outputPath(name);
  });
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, buttonName).click()]);
  await chooser.setFiles(paths);
}

const alertSaying = (page: Page, text: string) => page.getByRole("alert").filter({ hasText: text });

for (const language of LANGUAGES) {
  const file = language === "python" ? "urls.py" : "urls.ts";

  test(`in ${language}, each limit is named, and the code and the stored data outlast them all`, {
    tag: "@slow",
  }, async ({ page }) => {
    test.slow();
    const engine = ENGINE_OF[language];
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

  test(`in ${language}, a request or an import that is too large is refused, and the next request is answered`, {
    tag: "@slow",
  }, async ({ page }) => {
    await openRunaway(page, language);
    await expectAnswer(page, "/count/", "Stored count 1.");
    const kind = (name: string) => page.getByRole("radiogroup", { name: "Kind of body" }).getByRole("radio", { name });
    const half = new Uint8Array(LIMITS.requestBytes / 2);
    await button(page, "Compose").click();
    await page.getByRole("tab", { name: "Body" }).click();
    await kind("Multipart").click();
    await chooseFiles(page, "Attach files", { "large.bin": new Uint8Array(LIMITS.requestBytes + 1) });
    await expect(alertSaying(page, "large.bin is larger than the limit of 10 MB")).toBeVisible();
    await chooseFiles(page, "Attach files", { "first.bin": half });
    await expect(page.getByText("first.bin")).toBeVisible();
    await expectAnswer(page, "/fields/", "0 fields, 1 files");
    await chooseFiles(page, "Attach files", { "second.bin": half });
    await expect(page.getByText("second.bin")).toBeVisible();
    await send(page);
    await expect(alertSaying(page, "The body is larger than the limit of 10 MB")).toBeVisible();
    await kind("None").click();
    await button(page, "Compose").click();
    await page.getByLabel("Method", { exact: true }).selectOption("GET");
    await expectAnswer(page, "/count/", "Stored count 2.");

    const urls = { [file]: new Uint8Array([10]) };
    const many = Object.fromEntries(
      Array.from({ length: 500 }, (_, index) => [`static/${index}.txt`, half.slice(0, 1)]),
    );
    await button(page, "Import").click();
    for (const [says, zip] of [
      ["is 64.1 MB, and the limit is 64 MB", new Uint8Array(LIMITS.importBytes + 1)],
      ["501 files, and the limit is 500", zipSync({ ...urls, ...many })],
      ["holds 10.1 MB, and the limit is 10 MB", zipSync({ ...urls, "a.bin": half, "b.bin": half })],
    ] as const) {
      await chooseFiles(page, "Choose a zip", { "shop.zip": zip });
      await expect(alertSaying(page, says)).toBeVisible();
    }
    await page.keyboard.press("Escape");
    await expectAnswer(page, "/count/", "Stored count 3.");
  });

  test(`in ${language}, the history drops its oldest exchanges, by number and by size`, { tag: "@slow" }, async ({
    page,
  }) => {
    test.slow();
    await openRunaway(page, language);
    await followRedirects(page);
    await expectAnswer(page, "/count/", "Stored count 1.");
    const listed = await history(page);
    for (let sent = 1; sent <= LIMITS.historyExchanges; sent += LIMITS.redirects + 1) {
      await expectAnswer(page, `/circle/?from=${sent}`, "gave up after 20 redirects");
      await expect(listed.nth(-LIMITS.redirects - 1)).toContainText(`from=${sent}`);
    }
    await expect(listed).toHaveCount(LIMITS.historyExchanges);
    await expect(listed.filter({ hasText: "/count/" })).toHaveCount(0);

    for (let number = 1; number <= 6; number++) {
      await send(page, `/large/?n=${number}&size=${LIMITS.responseBytes}`);
      await expect(listed.last()).toContainText(new RegExp(`n=${number}.* \\d[\\d.]* m?s$`));
    }
    await expectAnswer(page, "/count/", "Stored count 2.");
    await expect(listed).toHaveText([/n=3/, /n=4/, /n=5/, /n=6/, /count/]);
  });

  test(`in ${language}, a project that never finishes loading is stopped, and a mended one runs`, {
    tag: "@slow",
  }, async ({ page }) => {
    await openRunaway(page, language);
    await expectAnswer(page, "/count/", "Stored count 1.");
    await setTimeScale(page, 1);
    await setCode(page, file, language === "python" ? "while True: pass" : "for (;;);");
    await expectAnswer(page, "/count/", "did not finish loading within 10 seconds");
    await setTimeScale(page, 8);
    await setCode(page, file, runawayFile(file));
    await expectAnswer(page, "/count/", "Stored count 2.");
  });
}
