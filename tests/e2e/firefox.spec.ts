// Playwright drives only its own build of Firefox. Puppeteer drives an ordinary one.
import { expect, test } from "@playwright/test";
import { launch, type Page } from "puppeteer-core";
import { findFirefox } from "../../scripts/browsers";
import { FIRST_COOKIE, lessonFile } from "./first-cookie";

const textOf = (page: Page, label: string) =>
  expect.poll(() =>
    page.evaluate((name) => document.querySelector(`[aria-label="${name}"]`)?.textContent ?? "", label),
  );

// The editor has a Send and a Check of its own, which only a phone shows.
const press = (page: Page, name: string) =>
  page.locator(`xpath///button[normalize-space()="${name}"][not(ancestor::*[@aria-label="Editor"])]`).click();

async function withControl(page: Page, key: "a" | "v"): Promise<void> {
  await page.keyboard.down("Control");
  await page.keyboard.press(key);
  await page.keyboard.up("Control");
}

async function pasteOver(page: Page, selector: string, text: string): Promise<void> {
  await page.locator(selector).click();
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await withControl(page, "a");
  await withControl(page, "v");
}

const setCode = (page: Page, code: string) => pasteOver(page, ".monaco-editor", code);

async function send(page: Page, url: string): Promise<void> {
  await pasteOver(page, 'input[aria-label="URL"]', url);
  await press(page, "Send");
}

for (const [language, views] of [
  ["typescript", "views.ts"],
  ["python", "views.py"],
]) {
  test(`a lesson is done in ${language}, in Firefox`, async ({ baseURL }, info) => {
    const browser = await launch({ browser: "firefox", executablePath: findFirefox() });
    const page = await browser.newPage();
    try {
      page.setDefaultTimeout(60_000);
      await page.setViewport({ width: 1440, height: 900 });
      await page.goto(`${baseURL}/${FIRST_COOKIE}?lang=${language}`);
      await page.mouse.move(1, 1);
      await setCode(page, lessonFile(`starter/${views}`).replace("Rain later", "Sun soon"));
      await send(page, "/choose/?city=Oslo");
      await textOf(page, "Response").toContain("Set-Cookie: city=Oslo; Path=/");
      await send(page, "/");
      await textOf(page, "Response").toContain("Sun soon in Oslo.");
      await textOf(page, "Request").toContain("Cookie: city=Oslo");
      expect(await page.evaluate(() => document.body.textContent)).not.toContain("No service worker here");

      await press(page, "Check");
      await textOf(page, "Checks").toMatch(/[0-3] of 4 checks passed/);
      await setCode(page, lessonFile(`solution/${views}`));
      await press(page, "Check");
      await textOf(page, "Checks").toContain("4 of 4 checks passed");
    } finally {
      await page.screenshot({ path: info.outputPath("firefox.png") });
      await browser.close();
    }
  });
}
