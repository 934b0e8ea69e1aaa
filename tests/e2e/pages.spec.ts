import { expect, test } from "@playwright/test";
import { violations } from "./axe";
import { FIRST_COOKIE } from "./first-cookie";
import { button, checks, codeBox, openWorkbench, response } from "./workbench";

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("a lesson can be read, and the course menu leads to another", async ({ page }) => {
    await page.goto(FIRST_COOKIE);
    await expect(page).toHaveTitle("Your first cookie · Roundtrip");
    await expect(page.locator("meta[name=description]")).toHaveAttribute("content", /Set-Cookie/);
    await expect(page.getByText("Those two headers are the whole mechanism.")).toBeVisible();
    await expect(page.getByRole("article").getByText("export function choose")).toBeVisible();
    await expect(page.getByRole("article").getByText("def choose")).toBeHidden();
    await button(page, "Course menu").click();
    await page.getByRole("navigation", { name: "Course" }).getByText("First views").click();
    await page.getByRole("link", { name: "Your first view" }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Your first view");
  });
});

test("a mistyped address gets a 404 that suggests the lesson meant", async ({ page }) => {
  expect((await page.goto("frist-cookie/"))?.status()).toBe(404);
  await page.getByRole("link", { name: /Your first cookie/ }).click();
  await expect(page).toHaveURL(/learn\/first-cookie\/$/);
});

test("the sitemap lists the lessons", async ({ request }) => {
  expect(await (await request.get("sitemap.xml")).text()).toMatch(/<loc>http.*\/learn\/first-cookie\/<\/loc>/);
});

test("a chosen theme outlasts a reload", async ({ page }) => {
  await openWorkbench(page, FIRST_COOKIE);
  await button(page, "Switch between light and dark").click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(18, 20, 26)");
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds no violation in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    for (const path of ["./", "reference/", "no-such-page/"]) {
      await page.goto(path);
      expect(await violations(page)).toEqual([]);
    }
    await openWorkbench(page, FIRST_COOKIE);
    for (const name of ["Lima", "Hint", "Show solution", "Check"]) await button(page, name).click();
    await expect(checks(page)).toContainText("checks passed");
    await expect(response(page)).toContainText("Set-Cookie");
    await expect(codeBox(page)).toBeAttached();
    expect(await violations(page)).toEqual([]);

    await page.setViewportSize({ width: 390, height: 780 });
    await openWorkbench(page, FIRST_COOKIE);
    for (const view of ["Lesson", "Code", "Result"]) {
      await button(page, view).click();
      if (view === "Code") await expect(codeBox(page)).toBeVisible();
      expect(await violations(page)).toEqual([]);
    }
  });
}
