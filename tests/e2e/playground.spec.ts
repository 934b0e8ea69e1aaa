import { readFileSync } from "node:fs";
import { expect, type Locator, type Page, test } from "@playwright/test";
import { strFromU8, unzipSync, zipSync } from "fflate";
import { violations } from "./axe";
import { FIRST_COOKIE, withVisits } from "./first-cookie";
import { button, chooseLanguage, editor, openWorkbench, response, send, setCode } from "./workbench";

const dialog = (page: Page): Locator => page.getByRole("dialog");
const tab = (page: Page, name: string): Locator => editor(page).getByRole("tab", { name, exact: true });
const stored = (page: Page): Promise<string> =>
  page.evaluate(() => JSON.stringify(Object.entries(localStorage).sort()));

const urlsSaying = (text: string): string => `import { HttpResponse } from "mini/http";
import { path } from "mini/urls";
export const urlpatterns = [path("", () => new HttpResponse(${JSON.stringify(text)}))];
`;

async function choose(page: Page, menu: string | RegExp, item: string): Promise<void> {
  await page.getByRole("button", { name: menu }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

async function importZip(page: Page, buffer: Uint8Array): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Choose a zip").click()]);
  await chooser.setFiles({ name: "shop.zip", mimeType: "application/zip", buffer: Buffer.from(buffer) });
}

async function saveZip(page: Page): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save the zip").click()]);
  await button(page, "Close").click();
  return readFileSync(await download.path());
}

test("a lesson and a template each open beside the learner's own playground", async ({ page }) => {
  await openWorkbench(page, "playground/");
  await setCode(page, "urls.ts", urlsSaying("my own"));
  await openWorkbench(page, FIRST_COOKIE);
  await setCode(page, "views.ts", withVisits('return plain("from the lesson");'));
  await choose(page, "Take this code further", "Open in the playground");
  await expect(button(page, "Project: Your first cookie")).toBeVisible();
  await page.reload();
  await send(page, "visits/");
  await expect(response(page)).toContainText("from the lesson");

  await button(page, "New").click();
  await page.getByRole("button", { name: /^One view/ }).click();
  await expect(editor(page)).toContainText("Hello");
  await send(page, "?name=小 明");
  await expect(response(page)).toContainText("Hello, 小 明.");
  await choose(page, /^Project:/, "Delete this project");
  await button(page, "Delete").click();
  await expect(tab(page, "templates/list.html")).toBeVisible();
  await send(page, "/");
  await expect(response(page)).toContainText("my own");
  await button(page, "Project: My playground").click();
  await expect(page.getByRole("menuitem")).toHaveText([/My playground/, "Your first cookie"]);
});

test("on a phone's width and by keyboard, files are added, renamed, deleted and brought back", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await openWorkbench(page, "playground/");
  await button(page, "New file").press("Enter");
  await expect(page.getByRole("textbox", { name: "Path" })).toBeFocused();
  await page.keyboard.type("../up.ts\n");
  await expect(dialog(page).getByRole("alert")).toContainText("not a path inside the project");
  expect(await violations(page)).toEqual([]);
  // A dialog makes the page behind it inert, which must not blank the code.
  await expect(page.getByText("function readingList")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("static/note.txt\n");
  await expect(button(page, "New file")).toBeFocused();
  await setCode(page, "static/note.txt", "still here");

  await button(page, "This file").press("Enter");
  await page.getByRole("menuitem", { name: "Rename" }).press("Enter");
  await expect(page.getByRole("textbox", { name: "Path" })).toBeFocused();
  await page.keyboard.type("static/笔记 1.txt\n");
  await button(page, "This file").press("Enter");
  await page.getByRole("menuitem", { name: "Delete" }).press("Enter");
  await expect(tab(page, "static/笔记 1.txt")).toBeHidden();
  expect(await violations(page)).toEqual([]);
  await button(page, "Undo").press("Enter");
  await expect(button(page, "New file")).toBeFocused();
  await expect(editor(page)).toContainText("still here");
  expect(await violations(page)).toEqual([]);

  await page.reload();
  await button(page, "Result").click();
  await send(page, "static/笔记 1.txt");
  await expect(response(page)).toContainText("still here");
  for (const name of ["New", "Import", "Download", "Share"]) {
    await expect(button(page, name)).toBeInViewport({ ratio: 1 });
    await button(page, name).press("Enter");
    await expect(dialog(page)).toBeVisible();
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press("Escape");
    await expect(button(page, name)).toBeFocused();
  }
});

test("a shared project runs only when asked, and the visitor's playground stays", async ({ page }) => {
  await openWorkbench(page, "playground/");
  await setCode(page, "urls.ts", urlsSaying("from a friend"));
  await button(page, "Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await button(page, "Close").click();
  await setCode(page, "urls.ts", urlsSaying("my own"));
  const before = await stored(page);

  await page.goto(link.slice(0, -40));
  await expect(page.getByRole("main").getByRole("alert")).toContainText("damaged or cut short");
  await page.goto(link);
  await page.reload();
  await expect(page.getByRole("tabpanel")).toContainText("from a friend");
  // An engine can only run in a frame.
  expect([page.frames().length, await stored(page)]).toEqual([1, before]);
  expect(await violations(page)).toEqual([]);

  await button(page, "Run this project").click();
  await expect(response(page)).toContainText("from a friend");
  await page.getByRole("link", { name: "Playground" }).click();
  await expect(tab(page, "views.ts")).toHaveAttribute("aria-selected", "true");
  await send(page);
  await expect(response(page)).toContainText("my own");
});

test("a Python project downloads with its migration, and imports again in its own language", async ({ page }) => {
  await openWorkbench(page, "playground/?lang=python");
  await button(page, "New").click();
  await page.getByRole("button", { name: /^Trail log/ }).click();
  await expect(tab(page, "models.py")).toBeVisible();
  await button(page, "Download").click();
  const zip = await saveZip(page);
  expect(strFromU8(unzipSync(zip)["trail-log/app/migrations/0001_initial.py"])).toContain("name='Walk'");

  await chooseLanguage(page, "TypeScript");
  await button(page, "Import").click();
  await importZip(page, zip);
  await expect(button(page, "Project: Trail log (2)")).toBeVisible();
  await expect(tab(page, "models.py")).toBeVisible();
  await send(page);
  await expect(response(page)).toContainText("Heron Marsh");
});

test("a lesson downloads; a bad zip changes nothing, and one saved on Windows or macOS runs", async ({ page }) => {
  await openWorkbench(page, FIRST_COOKIE);
  await choose(page, "Take this code further", "Download the project");
  const zip = await saveZip(page);
  expect(Object.keys(unzipSync(zip))).toContain("your-first-cookie/app/views.ts");

  await openWorkbench(page, "playground/");
  const before = await stored(page);
  const urls = Buffer.from(`\uFEFF${urlsSaying("你好").replaceAll("\n", "\r\n")}`, "utf16le");
  await button(page, "Import").click();
  await importZip(page, zip.subarray(0, -50));
  await expect(dialog(page).getByRole("alert")).toContainText("shop.zip is damaged");
  await importZip(page, zipSync({ "urls.ts": urls, "../up.ts": urls }));
  await expect(dialog(page).getByRole("alert")).toContainText("../up.ts is not a path inside");
  expect(await stored(page)).toBe(before);

  await importZip(page, zipSync({ "商店/urls.ts": urls, "__MACOSX/商店/._urls.ts": new Uint8Array(4) }));
  await expect(button(page, "Project: 商店")).toBeVisible();
  await send(page);
  await expect(response(page)).toContainText("你好");
});
