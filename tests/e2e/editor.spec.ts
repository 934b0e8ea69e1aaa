import { expect, test } from "@playwright/test";
import { FIRST_COOKIE, withVisits } from "./first-cookie";
import { button, checks, codeBox, editor, focusFile, openWorkbench, response, setCode } from "./workbench";

test("mini's names are completed and explained from its types", async ({ page }) => {
  await openWorkbench(page, FIRST_COOKIE);
  await setCode(page, "views.ts", `${withVisits('return plain("");')}plain("").`);
  await page.keyboard.type("setC");
  await expect(async () => {
    await page.keyboard.press("Control+Space");
    await expect(page.getByRole("option", { name: /^setCookie/ })).toBeVisible({ timeout: 3000 });
  }).toPass();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ControlOrMeta+k");
  await page.keyboard.press("ControlOrMeta+i");
  await expect(page.getByRole("tooltip").filter({ hasText: "setCookie(" })).toContainText(/cookie/);
});

test("Django's names are completed in Python", async ({ page }) => {
  await openWorkbench(page, `${FIRST_COOKIE}?lang=python`);
  await focusFile(page, "views.py");
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("request.COO");
  await expect(page.getByRole("option", { name: /^COOKIES/ })).toBeVisible();
});

for (const [language, views] of [
  ["typescript", "views.ts"],
  ["python", "views.py"],
]) {
  test(`a half-typed line of ${language} is marked only once the caret has left it`, async ({ page }) => {
    await openWorkbench(page, `${FIRST_COOKIE}?lang=${language}`);
    await focusFile(page, views);
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.type("total = = ");
    await expect(editor(page).locator(".squiggly-error")).toHaveCount(0);
    await page.keyboard.press("ArrowUp");
    await expect(editor(page).locator(".squiggly-error")).toHaveCount(1);
    await expect(editor(page)).toContainText(new RegExp(`${views}:\\d+: SyntaxError`));
    await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
    await page.keyboard.press("ArrowDown");
    await page.keyboard.type(" ");
    await expect(editor(page).locator(".squiggly-error")).toHaveCount(0);
  });
}

test("Tab indents, and after Escape it leaves the editor in either direction", async ({ page }) => {
  await openWorkbench(page, FIRST_COOKIE);
  await focusFile(page, "views.ts");
  await page.keyboard.press("Tab");
  await expect(codeBox(page)).toBeFocused();
  for (const key of ["Tab", "Shift+Tab"]) {
    await codeBox(page).focus();
    await page.keyboard.press("Escape");
    await page.keyboard.press(key);
    await expect(codeBox(page)).not.toBeFocused();
  }
});

test("the panes are resized from the keyboard", async ({ page }) => {
  await openWorkbench(page, FIRST_COOKIE);
  const width = async () => (await editor(page).boundingBox())?.width ?? 0;
  const before = await width();
  await page.getByRole("separator", { name: "Resize the text and the workbench" }).press("ArrowLeft");
  await expect.poll(width).toBeGreaterThan(before);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test("lesson, code and result are three views, and the code is edited by touch", async ({ page }) => {
    await openWorkbench(page, FIRST_COOKIE);
    await expect(editor(page)).toBeHidden();
    await button(page, "GET /choose/?city=Bergen").tap();
    await expect(response(page)).toContainText("Rain later");
    await expect(page.getByRole("heading", { level: 1 })).toBeHidden();

    await button(page, "Code").tap();
    await codeBox(page).getByText('"nowhere in particular"').tap();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(withVisits('return plain("");').replace("Rain", "Snow"));
    await button(page, "Send").tap();
    await expect(response(page)).toContainText("Snow later in Bergen.");

    await button(page, "Code").tap();
    await button(page, "Check").tap();
    await expect(checks(page).getByText("0 of 4 checks passed")).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

test("the editor comes to the next lesson with nothing of the last, and each keeps its own edit", async ({ page }) => {
  await openWorkbench(page, "learn/first-view/");
  await setCode(page, "views.ts", "// in the first");
  await page.getByRole("link", { name: "Next page" }).click();
  await expect(page).toHaveURL(/http-messages/);
  await expect(editor(page).locator(".view-lines")).toContainText("import");
  await focusFile(page, "views.ts");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(editor(page)).not.toContainText("in the first");
  await setCode(page, "views.ts", "// in the second");
  await page.goBack();
  await expect(editor(page).locator(".view-lines")).toHaveText("// in the first");
  await page.goForward();
  await expect(editor(page).locator(".view-lines")).toHaveText("// in the second");
});
