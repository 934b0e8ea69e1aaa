// `roundtrip check` runs no page's scripts, so what the projects promise of them is tested here.

import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";
import { readFiles } from "@/course/project-folder";
import { isTextFile, languageOfPath, overlay } from "@/runtime/protocol/project";
import { address, previewed } from "./inspector";
import { button, checks, openWorkbench, seedWork, send } from "./workbench";

async function openSolved(page, folder: string) {
  const read = (part) =>
    readFiles(fileURLToPath(new URL(`../../content/13-projects/${folder}/${part}`, import.meta.url)));
  const { files } = overlay({ files: await read("starter") }, await read("solution"));
  const own = files.filter(isTextFile).filter(({ path }) => languageOfPath(path) !== "python");
  const slug = folder.replace(/^\d+-/, "");
  await seedWork(page, slug, "typescript", Object.fromEntries(own.map(({ path, text }) => [path, text])));
  await openWorkbench(page, `learn/${slug}/`);
}

test("a stage's hint opens by itself, and results are grouped by stage", { tag: "@slow" }, async ({ page }) => {
  await openWorkbench(page, "learn/library-app/");
  await page.getByText("Hint: the question").click();
  await expect(page.getByText("The form needs no fields")).toBeVisible();
  await expect(page.getByText("Pass the books to")).toBeHidden();
  await expect(button(page, "Hint")).toHaveCount(0);
  await button(page, "Check").click();
  await expect(checks(page)).toContainText("0 of 19 checks passed");
  await expect(checks(page).getByRole("heading", { name: /^Stage/ })).toHaveCount(6);
});

test("the shelter's desk works on the finished API", { tag: "@slow" }, async ({ page }) => {
  await openSolved(page, "02-json-api");
  await button(page, "The desk's screen").click();
  const desk = previewed(page);
  const waffle = desk.getByRole("row", { name: /Waffle/ });
  await desk.getByRole("button", { name: "Admit" }).click();
  await waffle.getByRole("button", { name: "Birthday" }).click();
  await expect(waffle).toContainText("aged 4");
  await desk.getByRole("button", { name: "Admit" }).click();
  await expect(desk.getByRole("status")).toContainText("409");
  await waffle.getByRole("button", { name: "Adopted" }).click();
  await expect(waffle).toHaveCount(0);
});

test("the swap shop's faults do their harm in the preview", { tag: "@slow" }, async ({ page }) => {
  await openWorkbench(page, "learn/fix-the-site/");
  const heading = previewed(page).getByRole("heading", { level: 1 });
  // Each button leads through several pages.
  const expectTheft = () =>
    expect(async () => expect(await heading.allTextContents()).toEqual(["Rufus can read: member=mabel"])).toPass();
  await button(page, "Open it as Mabel").click();
  await expectTheft();
  await button(page, "Follow it and log in").click();
  await expect(address(page)).toHaveValue("http://evil.test/");
  await button(page, "Mabel uploads a flower").click();
  const photo = previewed(page).getByRole("img", { name: "Your photo" });
  const expectPhoto = async () => expect(await photo.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(9);
  await expect(expectPhoto).toPass();
  const flower = await photo.screenshot();
  await button(page, "Rufus uploads a me.png of his own").click();
  await expect(async () => {
    await expectPhoto();
    expect((await photo.screenshot()).equals(flower)).toBe(false);
  }).toPass();
  await button(page, "Let him upload a page, and Mabel visit it").click();
  await expect(address(page)).toHaveValue(/prize\.html$/);
  await expectTheft();
});

test("the mended poster still appears, with markup as text", { tag: "@slow" }, async ({ page }) => {
  await openSolved(page, "03-fix-the-site");
  await send(page, "/poster/?words=</script><b>Jam</b>");
  await expect(previewed(page).getByRole("heading", { level: 1 })).toHaveText("</script><b>Jam</b>");
});
