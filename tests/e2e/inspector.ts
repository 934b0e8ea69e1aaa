import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, type FrameLocator, type Locator, type Page } from "@playwright/test";
import { button, openWorkbench, response, seedWork, send } from "./workbench";

const PROJECT = fileURLToPath(new URL("fixtures/inspector", import.meta.url));

export const LANGUAGES = ["typescript", "python"] as const;

export const request = (page: Page): Locator => page.getByRole("region", { name: "Request", exact: true });
export const panel = (page: Page, name: string): Locator => page.getByRole("tabpanel", { name, exact: true });
export const address = (page: Page): Locator => page.getByRole("textbox", { name: "Address" });

/**
 * Each previewed page has a frame of its own, in another process. Playwright does not retry a step or an assertion whose
 * frame goes away meanwhile, but fails with "Target page, context or browser has been closed". So look into it only
 * when no other page is on its way: after `turnPreview` or `ask`, or inside `toPass`.
 */
export const previewed = (page: Page): FrameLocator =>
  page.getByTitle("Previewed page").contentFrame().getByTitle("Page").contentFrame();

/** Does what leads to another page, and waits until the one that the preview showed has gone. */
export async function turnPreview(page: Page, act: () => Promise<unknown>): Promise<void> {
  const [shown] = await page.getByTitle("Previewed page").elementHandles();
  await act();
  await shown?.waitForElementState("hidden");
}

/** Opens the playground with the project in `fixtures/inspector`. */
export async function openProject(page: Page, language: (typeof LANGUAGES)[number] = "typescript"): Promise<void> {
  const otherLanguage = language === "python" ? ".ts" : ".py";
  const files = readdirSync(PROJECT, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith(otherLanguage))
    .map((entry) => join(entry.parentPath, entry.name))
    .map((file) => [relative(PROJECT, file).replaceAll("\\", "/"), readFileSync(file, "utf8")]);
  await seedWork(page, "playground", language, Object.fromEntries(files));
  await openWorkbench(page, `playground/?lang=${language}`);
}

export async function openPanel(page: Page, name: string): Promise<Locator> {
  await page.getByRole("tab", { name, exact: true }).click();
  return panel(page, name);
}

/** Sends from the request bar, and waits for that request's own answer. */
export async function ask(page: Page, url?: string): Promise<void> {
  const result = page.getByRole("status", { name: "Last result" }).locator("span");
  const before = await result.elementHandle();
  await send(page, url);
  await before?.waitForElementState("hidden");
  await expect(response(page)).toContainText("HTTP/1.1");
}

export async function history(page: Page): Promise<Locator> {
  const toggle = button(page, "History");
  if ((await toggle.getAttribute("aria-expanded")) !== "true") await toggle.click();
  return page.getByRole("listbox", { name: "History" }).getByRole("option");
}

export async function chooseAction(page: Page, name: string): Promise<void> {
  await button(page, "Actions for this request").click();
  await page.getByRole("menuitem", { name }).click();
}

export async function inVisitorMenu(page: Page, act: (menu: Locator) => Promise<unknown>): Promise<void> {
  const menu = page.getByRole("dialog", { name: "Visitor" });
  await page.getByRole("button", { name: /^Visitor/ }).click();
  await act(menu);
  await page.keyboard.press("Escape");
  await expect(menu).toBeHidden();
}
