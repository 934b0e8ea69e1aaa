import { expect, type Page, test } from "@playwright/test";
import { findChromium } from "../../scripts/browsers";
import { openRunaway } from "./runaway";
import { expectAnswer } from "./spine";
import { setTimeScale } from "./time-scale";
import { editor, openWorkbench, send, setCode } from "./workbench";

// Chromium's own limit is 4 GB.
const SMALL_HEAP = "--js-flags=--max-old-space-size=256";

test.use({ launchOptions: { executablePath: findChromium(), args: [SMALL_HEAP] } });

/** Playwright gives a page up when the process of any frame in it crashes, so this speaks to the page directly. */
async function directLine(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  const evaluate = async (expression: string) =>
    (await devtools.send("Runtime.evaluate", { expression, returnByValue: true })).result.value;
  return async (url: string, answer: RegExp) => {
    await evaluate(`{ const box = document.querySelector('input[aria-label="URL"]'); box.focus(); box.select(); }`);
    await devtools.send("Input.insertText", { text: url });
    await devtools.send("Input.dispatchKeyEvent", { type: "keyDown", key: "Enter", text: "\r" });
    await expect.poll(() => evaluate(`document.querySelector('[aria-label="Response"]').textContent`)).toMatch(answer);
  };
}

test("a view that fills the heap ends only the sandbox, which starts again with the stored data", {
  tag: "@slow",
}, async ({ page }) => {
  await openRunaway(page, "typescript");
  await expectAnswer(page, "/count/", "Stored count 1.");
  const expectDirectly = await directLine(page);
  await expectDirectly("/hoard-objects/", /used more memory than the browser allows/);
  await expectDirectly("/count/", /Stored count 2\./);
});

test("where the sandbox shares the tab's process, the tab ends, and opens again with the edit", {
  tag: "@slow",
}, async ({ playwright, baseURL }) => {
  const args = [SMALL_HEAP, "--disable-site-isolation-trials"];
  const browser = await playwright.chromium.launch({ executablePath: findChromium(), args });
  try {
    const context = await browser.newContext({ baseURL });
    const page = await context.newPage();
    await openWorkbench(page, "playground/");
    await setTimeScale(page, 8);
    // Outside any view, so that merely loading the project would end the tab again.
    await setCode(page, "urls.ts", "const hoard = Array.from({ length: 1000 }, () => new Array(2 ** 17).fill(0.5));");
    await Promise.all([page.waitForEvent("crash", { timeout: 120_000 }), send(page, "/")]);

    const reopened = await context.newPage();
    await openWorkbench(reopened, "playground/");
    await editor(reopened).getByRole("tab", { name: "urls.ts", exact: true }).click();
    await expect(editor(reopened)).toContainText("const hoard");
    await setTimeScale(reopened, 8);
    await setCode(reopened, "urls.ts", "export const urlpatterns = [];");
    await expectAnswer(reopened, "/", "The install worked");
  } finally {
    await browser.close();
  }
});
