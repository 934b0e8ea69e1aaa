import { expect, type Page, test } from "@playwright/test";
import { violations } from "./axe";
import { FIRST_COOKIE } from "./first-cookie";
import { button, editor, openWorkbench, setCode } from "./workbench";

type Chosen = string | { name: string; mimeType: string; buffer: Buffer };

async function importWork(page: Page, file: Chosen): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Import work").press("Enter")]);
  await chooser.setFiles(file);
}

/** For a visitor who has opened a lesson, the script writes "Up next", and by then the buttons work. */
async function openHome(page: Page): Promise<void> {
  await page.goto("./");
  await expect(page.getByText("Up next:")).toBeVisible();
}

test("work and progress move to another browser, where newer code is replaced only on request", async ({
  page,
  browser,
}) => {
  await openWorkbench(page, FIRST_COOKIE);
  await setCode(page, "views.ts", "// older");
  await openHome(page);
  await importWork(page, { name: "a.json", mimeType: "application/json", buffer: Buffer.from("{}") });
  await expect(page.getByText("a.json is not a progress file. Nothing was changed.")).toBeVisible();
  await importWork(page, "progress/fixtures/progress-file-1.json");
  await expect(
    page.getByText("Imported 1 finished lesson, the code of 1 page, and 1 playground project"),
  ).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export my work").click()]);

  const elsewhere = await browser.newContext({ viewport: { width: 390, height: 780 } });
  const [lesson, home] = [await elsewhere.newPage(), await elsewhere.newPage()];
  await openWorkbench(lesson, FIRST_COOKIE);
  await button(lesson, "Code").click();
  await setCode(lesson, "views.ts", "// newer");
  await openHome(home);
  await importWork(home, await download.path());
  await expect(home.getByRole("dialog")).toContainText("Your first cookie (TypeScript)");
  expect(await violations(home)).toEqual([]);
  await button(home, "Import").press("Enter");
  await expect(home.getByText("Your newer code on 1 page stays.")).toBeVisible();
  await expect(home.getByText(/^1 of \d+ done\./)).toBeVisible();
  await expect(editor(lesson)).toContainText("// newer");

  await importWork(home, await download.path());
  await home.getByRole("checkbox").press("Space");
  await button(home, "Import").press("Enter");
  await expect(editor(lesson)).toContainText("// older");
  await button(lesson, "Earlier versions").click();
  await lesson.getByRole("menuitem", { name: /Before it was replaced/ }).click();
  await expect(editor(lesson)).toContainText("// newer");
  await elsewhere.close();
});
