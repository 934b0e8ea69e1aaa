import { expect, type Page, test } from "@playwright/test";
import { FIRST_COOKIE } from "./first-cookie";
import { button, codeBox, editor, openWorkbench, response } from "./workbench";

/** Longer than the editor waits for the engine. */
const UNTOUCHED_MS = 3500;

function downloads(page: Page): string[] {
  const urls: string[] = [];
  page.on("request", (request) => urls.push(request.url()));
  return urls;
}

// Playwright's look into a page counts as a touch, so until the first real one these tests watch only the network.
test("a lesson starts its engine at once, and its editor at the first touch", async ({ page }) => {
  const urls = downloads(page);
  await Promise.all([page.waitForRequest(/\/starters\//), page.goto(FIRST_COOKIE)]);
  await page.waitForTimeout(UNTOUCHED_MS);
  expect(urls.filter((url) => url.includes("/monaco/"))).toEqual([]);
  await page.mouse.move(1, 1);
  await expect(codeBox(page)).toBeAttached();
});

test("on a phone the workbench waits for a touch, and a button that is the first touch works", async ({ page }) => {
  const urls = downloads(page);
  await page.setViewportSize({ width: 390, height: 780 });
  await page.goto(FIRST_COOKIE);
  await page.waitForTimeout(UNTOUCHED_MS);
  expect(urls.filter((url) => url.includes("/assets/"))).toEqual([]);
  await button(page, "Lima").click();
  await button(page, "Result").click();
  await expect(response(page)).toContainText("HTTP/1.1");
});

test("the course menu, drawn when it is opened, leads on without loading the page again", async ({ page }) => {
  await openWorkbench(page, FIRST_COOKIE);
  let loads = 0;
  page.on("load", () => loads++);
  const menu = page.getByRole("navigation", { name: "Course" });
  for (const [from, to] of [
    ["Your first cookie", "A cookie that cannot be forged"],
    ["A cookie that cannot be forged", "Your first cookie"],
  ]) {
    await button(page, "Course menu").click();
    await expect(menu.locator("[aria-current]")).toHaveText(from);
    await menu.getByRole("link", { name: to }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(to);
  }
  expect(loads).toBe(0);
});

test.describe("in a browser set to Arabic", () => {
  test.use({ locale: "ar" });

  test("the right arrow key goes to the tab on the right", async ({ page }) => {
    await openWorkbench(page, "learn/library-app/");
    const tabs = editor(page).getByRole("tab");
    await tabs.nth(1).click();
    await page.keyboard.press("ArrowRight");
    await expect(tabs.nth(2)).toHaveAttribute("aria-selected", "true");
  });
});
