import { readFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { FIRST_COOKIE, lessonFile, withVisits } from "./first-cookie";
import { button, editor, focusFile, openWorkbench, response, seedWork, send, setCode } from "./workbench";

/** Monaco draws only the lines in sight, so tests write at the top. */
async function typeAtTop(page: Page, path: string, text: string): Promise<void> {
  await focusFile(page, path);
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.type(text);
}

async function leaveAndReturn(page: Page): Promise<void> {
  await page.getByRole("link", { name: "Next page" }).click();
  await expect(page).toHaveURL(/cookie-expiry/);
  await expect(editor(page)).not.toContainText("forecast");
  await page.getByRole("link", { name: "Previous page" }).click();
  await expect(page).toHaveURL(/first-cookie/);
}

test("an edit survives an immediate reload, and a visit to another lesson", async ({ page }) => {
  await openWorkbench(page, FIRST_COOKIE);
  await typeAtTop(page, "views.ts", "111;");
  await page.reload();
  await typeAtTop(page, "views.ts", "222;");
  await leaveAndReturn(page);
  await expect(editor(page)).toContainText("222;111;");
});

test("two tabs on one lesson keep each other's edits, but not each other's cookies", async ({ page, context }) => {
  const other = await context.newPage();
  await openWorkbench(page, FIRST_COOKIE);
  await openWorkbench(other, FIRST_COOKIE);
  await typeAtTop(page, "views.ts", "111;");
  await send(page, "/choose/?city=Oslo");
  await expect(response(page)).toContainText("city=Oslo");
  await typeAtTop(other, "views.ts", "222;");
  await send(other, "/");
  await expect(response(other)).toContainText("nowhere in particular");
  await expect(editor(page)).toContainText("222;111;");
  await page.reload();
  await expect(editor(page)).toContainText("222;111;");
});

test("work begun on an older starter stays, and the new starter is offered", async ({ page }) => {
  const files = { "views.ts": withVisits('return plain("old work");'), "urls.ts": lessonFile("starter/urls.ts") };
  await seedWork(page, "first-cookie", "typescript", files);
  await openWorkbench(page, FIRST_COOKIE);
  await send(page, "/visits/");
  await expect(response(page)).toContainText("old work");
  await button(page, "Use the new starter").click();
  await send(page);
  await expect(response(page)).toContainText("Visit 1");

  await page.reload();
  await button(page, "Earlier versions").click();
  await page.getByRole("menuitem", { name: /Before a reset/ }).click();
  await send(page, "/visits/");
  await expect(response(page)).toContainText("old work");
});

const BREAKAGES = {
  "storage is full": () => {
    if (window !== top) return;
    for (let size = 2 ** 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(String(key), "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  },
  "blocks storage": () => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied.", "SecurityError");
      },
    });
  },
};

for (const [cause, breakStorage] of Object.entries(BREAKAGES)) {
  test(`"${cause}" is reported, and the work can still be downloaded`, async ({ page }) => {
    await page.addInitScript(breakStorage);
    await openWorkbench(page, FIRST_COOKIE);
    const views = withVisits('return plain("unsaved");');
    await setCode(page, "views.ts", views);
    await leaveAndReturn(page);
    await expect(editor(page)).toContainText(cause);
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download my work").click()]);
    const archive = unzipSync(readFileSync(await download.path()));
    expect(strFromU8(archive["first-cookie-typescript/views.ts"])).toBe(views);
  });
}
