// `roundtrip check` runs no page's scripts and loads none of its files, so these claims of the prose need a browser.

import { expect, test } from "@playwright/test";
import { history, LANGUAGES, previewed, turnPreview } from "./inspector";
import { button, openWorkbench, send } from "./workbench";

for (const language of LANGUAGES) {
  test(`the attacks of the lesson on escaping run, and its defences hold, in ${language}`, { tag: "@slow" }, async ({
    page,
  }) => {
    await openWorkbench(page, `learn/escaping/?lang=${language}`);
    const frame = previewed(page);
    const alert = page.getByRole("alertdialog", { name: "example.test says" });
    const open = (name: string) => turnPreview(page, () => page.getByRole("button", { name }).click());

    await open("Open the stranger's link");
    await expect(alert).toContainText("A stranger wrote this script");
    await button(page, "OK").click();
    await expect(frame.getByRole("heading")).toHaveText("Pay £20 to see your item");

    await open("Send the same attack to the new page");
    await expect(frame.getByText("Nothing handed in matches <script>")).toBeVisible();
    await expect(frame.getByRole("heading")).toHaveText("Lost property");
    await expect(alert).toBeHidden();

    await open("Two scripts");
    await expect(alert).toContainText("Out of the string");
    await button(page, "OK").click();

    await open("The same attack on the new map");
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
