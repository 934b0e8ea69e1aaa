import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { openWorkbench } from "./workbench";

test("search works from the keyboard alone, and finds a name in both spellings", async ({ page }) => {
  await openWorkbench(page, "learn/first-view/");
  await page.keyboard.press("ControlOrMeta+k");
  const dialog = page.getByRole("dialog");
  const box = page.getByRole("searchbox");
  await expect(box).toBeFocused();
  const lesson = dialog.getByRole("option", { name: /Your first cookie/ }).first();
  for (const name of ["set_cookie", "setCookie"]) {
    await box.fill("zzzzqqqq");
    await expect(page.getByText("No lesson or reference page has")).toBeVisible();
    await box.fill(name);
    await expect(lesson).toBeVisible();
  }
  const { violations } = await new AxeBuilder({ page }).include("[role=dialog]").analyze();
  expect(violations).toEqual([]);

  await box.clear();
  await page.keyboard.type("NoReverseMatch");
  await expect(dialog.getByRole("option").first()).toHaveAttribute("data-focused");
  await page.keyboard.press("ArrowDown");
  const second = await dialog.getByRole("option").nth(1).getAttribute("data-key");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(second);
  await expect(box).toBeHidden();
});
