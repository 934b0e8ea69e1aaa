// `roundtrip check` runs no page's scripts and loads none of its files, so these claims of the prose need a browser.

import { expect, test } from "@playwright/test";
import { history, LANGUAGES, previewed } from "./inspector";
import { button, openWorkbench, send } from "./workbench";

for (const language of LANGUAGES) {
  test(`the attacks of the lesson on escaping run, and its defences hold, in ${language}`, { tag: "@slow" }, async ({
    page,
  }) => {
    await openWorkbench(page, `learn/escaping/?lang=${language}`);
    const frame = previewed(page);
    const alert = page.getByRole("alertdialog", { name: "example.test says" });

    await page.getByRole("button", { name: "Open the stranger's link" }).click();
    await expect(alert).toContainText("A stranger wrote this script");
    await button(page, "OK").click();
    await expect(frame.getByRole("heading")).toHaveText("Pay £20 to see your item");

    await page.getByRole("button", { name: "Send the same attack to the new page" }).click();
    await expect(frame.getByText("Nothing handed in matches <script>")).toBeVisible();
    await expect(frame.getByRole("heading")).toHaveText("Lost property");
    await expect(alert).toBeHidden();

    await page.getByRole("button", { name: "Two scripts" }).click();
    await expect(alert).toContainText("Out of the string");
    await button(page, "OK").click();

    await page.getByRole("button", { name: "The same attack on the new map" }).click();
    await expect(frame.locator("output")).toHaveText("</script><script>alert('Out of the string')</script>");
    await expect(alert).toBeHidden();
  });
}

test("the aquarium's home page takes the five requests that its lesson counts", { tag: "@slow" }, async ({ page }) => {
  await openWorkbench(page, "learn/static-files/?lang=typescript");
  await send(page);
  await expect(previewed(page).getByRole("img", { name: "A clownfish" })).toHaveJSProperty("naturalWidth", 120);
  await expect(await history(page)).toHaveText(Array(5).fill(/200 GET/));
});
